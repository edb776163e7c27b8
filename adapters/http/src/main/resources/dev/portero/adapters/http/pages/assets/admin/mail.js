import { el } from "../lib/dom.js";
import { time } from "../lib/format.js";
import { t } from "../lib/language.js";
import { changed } from "../lib/router.js";
import { api } from "../lib/session.js";
import { pagedTable } from "../lib/table.js";
import { button } from "../lib/widgets.js";

/** @param {V1.FailedMail} mail */
const retry = async (mail) => changed(await api("POST", `admin/failed-mail/${mail.id}/retry`), t("failed.queued"));

/** @type {import("../lib/table.js").Columns<V1.FailedMail>} */
const COLUMNS = [
  [t("failed.to"), (mail) => [mail.to ?? "—", el("small", {}, mail.topic?.replaceAll("_", " "))]],
  [t("failed.error"), (mail) => [mail.error, el("small", {}, t("failed.attempts", { count: mail.attempts }))]],
  [t("failed.next"), (mail) => time(mail.next_attempt_at)],
  [t("actions"), (mail) => button(t("retry"), () => retry(mail))],
];

export const failedMail = () =>
  el(
    "div.card",
    {},
    pagedTable({ path: "admin/failed-mail", list: "mail", columns: COLUMNS, whenEmpty: t("failed.empty") }),
  );
