import { eventColumns, sessionColumns } from "../lib/columns.js";
import { el } from "../lib/dom.js";
import { time } from "../lib/format.js";
import { LANGUAGES, t } from "../lib/language.js";
import { api } from "../lib/portero.js";
import { pagedTable } from "../lib/table.js";
import { card, facts, row } from "../lib/widgets.js";
import { actions } from "./actions.js";
import { accountLinks } from "./audit.js";
import { identitiesOf } from "./identities.js";
import { status } from "./status.js";

/** @param {boolean} value */
const yesOrNo = (value) => t(value ? "yes" : "no");

/** @param {V1.User} user */
const details = (user) =>
  facts([
    [t("id"), user.id],
    [t("role"), user.role],
    [t("groups"), user.groups.join(", ") || null],
    [t("language"), LANGUAGES[user.language]],
    [t("recovery"), user.recovery_email],
    [t("member"), user.member_number],
    [t("externalId"), user.external_id],
    [t("blockedUntil"), time(user.blocked_until)],
    [t("created"), time(user.created_at)],
    [t("verified"), time(user.email_verified_at)],
    [t("attributes"), el("code", {}, JSON.stringify(user.attributes))],
  ]);

/** @param {V1.User} user */
const factors = ({ second_factor: factor, ...user }) =>
  facts([
    [t("factors.required"), yesOrNo(factor.required)],
    [t("proof.mailed_code"), yesOrNo(factor.email)],
    [t("proof.totp"), yesOrNo(factor.totp)],
    [t("passkeys"), factor.passkeys],
    [t("codes"), factor.recovery_codes],
    [t("key"), time(user.key_file_created_at)],
    [t("locked.until"), time(user.locked_until)],
  ]);

/** @param {number} id */
export async function userDetail(id) {
  /** @type {Promise<V1.User>} */
  const read = api("GET", `admin/users/${id}`);
  const [user, identities] = await Promise.all([read, identitiesOf(id)]);
  const sessions = { path: `admin/users/${id}/sessions`, list: "sessions", whenEmpty: t("sessions.empty") };
  const link = accountLinks();
  const columns = eventColumns([t("actor"), (event) => event.actor_service ?? link(event.actor_id)]);
  return [
    card(user.name, row(el("span.muted", {}, user.email), status(user)), row(actions(user))),
    el("div.columns", {}, card(t("details"), details(user)), card(t("security"), factors(user))),
    identities,
    card(t("sessions"), pagedTable({ ...sessions, columns: sessionColumns })),
    card(t("history"), pagedTable({ path: "admin/events", list: "events", query: { account_id: id }, columns })),
  ];
}
