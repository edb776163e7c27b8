import { sessionColumns } from "../lib/columns.js";
import { el } from "../lib/dom.js";
import { t } from "../lib/language.js";
import { api } from "../lib/portero.js";
import { changed } from "../lib/router.js";
import { pagedTable } from "../lib/table.js";
import { badge, button, row } from "../lib/widgets.js";

/** @type {(label: string, which: string) => HTMLElement} */
const ending = (label, which) => button(label, async () => changed(await api("DELETE", `sessions/${which}`)), "danger");

export async function sessions() {
  /** @type {{sessions: V1.Session[]}} */
  const { sessions: open } = await api("GET", "sessions?limit=2");
  /** @param {V1.Session} session */
  const control = (session) =>
    session.current ? badge("good", t("session.current")) : ending(t("session.end"), session.id);
  return el(
    "div.card",
    {},
    pagedTable({ path: "sessions", list: "sessions", columns: [...sessionColumns, [t("actions"), control]] }),
    open.length > 1 && row(ending(t("session.others"), "others")),
  );
}
