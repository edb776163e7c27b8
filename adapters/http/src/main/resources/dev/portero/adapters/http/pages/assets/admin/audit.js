import { eventColumns } from "../lib/columns.js";
import { el, fill } from "../lib/dom.js";
import { phrasesUnder, t } from "../lib/language.js";
import { api } from "../lib/session.js";
import { pagedTable } from "../lib/table.js";
import { filters } from "./filters.js";

/** @returns {(id: number | null) => import("../lib/dom.js").Content} links that get their names with one request per account */
export function accountLinks() {
  const names = new Map();
  return (id) => {
    if (!id) return "—";
    // The log outlives accounts, so a deleted one keeps its number.
    if (!names.has(id))
      names.set(
        id,
        api("GET", `admin/users/${id}`).then(
          (user) => user.name,
          () => `#${id}`,
        ),
      );
    const link = el("a", { href: `#/users/${id}` }, `#${id}`);
    names.get(id).then((name) => fill(link, name));
    return link;
  };
}

export function auditColumns() {
  const link = accountLinks();
  return eventColumns([t("user"), (event) => link(event.account_id)], [t("actor"), (event) => link(event.actor_id)]);
}

/** The start of a local day, as the times in the table are local. */
function startOf(date, daysLater = 0) {
  const start = new Date(`${date}T00:00`);
  start.setDate(start.getDate() + daysLater);
  return start.toJSON();
}

/** @param {Record<string, string>} query */
export function audit(query) {
  const period = { from: query.from && startOf(query.from), until: query.until && startOf(query.until, 1) };
  return el(
    "div.card",
    {},
    filters("audit", query, [
      { name: "action", label: t("event"), options: phrasesUnder("action.") },
      { name: "account_id", label: t("audit.account"), type: "number", min: 1 },
      { name: "actor_id", label: t("audit.actor"), type: "number", min: 1 },
      { name: "from", label: t("from"), type: "date" },
      { name: "until", label: t("until"), type: "date" },
    ]),
    pagedTable({
      path: "admin/events",
      list: "events",
      query: { ...query, ...period },
      columns: auditColumns(),
      whenEmpty: t("nomatch"),
    }),
  );
}
