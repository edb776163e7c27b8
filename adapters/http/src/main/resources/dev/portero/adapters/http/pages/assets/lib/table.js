import { el } from "./dom.js";
import { queryOf } from "./http.js";
import { t } from "./language.js";
import { api } from "./session.js";
import { button, empty, loading, row } from "./widgets.js";

/** @typedef {[heading: string, cell: (item: any) => import("./dom.js").Content][]} Columns */

const PAGE_SIZE = 25;

const rowsOf = (columns, items) =>
  items.map((item) =>
    el(
      "tr",
      {},
      columns.map(([heading, cell]) => el("td", { "data-label": heading }, el("div", {}, cell(item)))),
    ),
  );

/** @type {(columns: Columns, items: object[], whenEmpty?: string) => HTMLElement} */
export function table(columns, items, whenEmpty = t("empty")) {
  if (!items.length) return empty(whenEmpty);
  const headings = columns.map(([heading]) => el("th", { scope: "col" }, heading));
  return el("table", {}, el("thead", {}, el("tr", {}, headings)), el("tbody", {}, rowsOf(columns, items)));
}

/**
 * A list of /v1 that grows a page at a time.
 * @param {{path: string, list: string, query?: object, columns: Columns, whenEmpty?: string}} source `list` is the answer's field
 */
export function pagedTable({ path, list, query, columns, whenEmpty }) {
  const read = (cursor) => api("GET", path + queryOf({ limit: PAGE_SIZE, ...query, cursor }));
  return loading(async () => {
    let page = await read();
    const shown = table(columns, page[list], whenEmpty);
    const more = row(
      button(t("more"), async () => {
        page = await read(page.next_cursor);
        shown.tBodies[0].append(...rowsOf(columns, page[list]));
        more.hidden = !page.next_cursor;
      }),
    );
    return [shown, page.next_cursor && more];
  });
}
