import { el } from "../lib/dom.js";
import { count, day } from "../lib/format.js";
import { t } from "../lib/language.js";
import { table } from "../lib/table.js";
import { row } from "../lib/widgets.js";

/** @type {("sign_ins" | "failures")[]} */
const SERIES = ["sign_ins", "failures"];

/**
 * The top of the scale: a round number whose half is whole.
 * @param {number} value
 */
function ceiling(value) {
  const step = 2 * 10 ** Math.max(0, Math.floor(Math.log10(value / 4)));
  return Math.max(step, Math.ceil(value / step) * step);
}

/** @type {(counts: V1.Day, top: number) => HTMLElement} */
function bar(counts, top) {
  const title = [day(counts.date), ...SERIES.map((name) => `${t(name)}: ${count(counts[name])}`)].join("\n");
  return el(
    "div.day",
    { title },
    SERIES.map((name) => {
      const part = el(`div.${name}`);
      // Through the object model, since the content security policy refuses a style attribute.
      part.style.height = `${(100 * counts[name]) / top}%`;
      return part;
    }),
  );
}

/**
 * Stacked bars, and the same numbers as a table for whoever cannot see them.
 * @param {V1.Day[]} days oldest first
 */
export function chart(days) {
  const top = ceiling(Math.max(...days.map((counts) => counts.sign_ins + counts.failures)));
  /** @type {import("../lib/table.js").Columns<V1.Day>} */
  const columns = [
    [t("day"), ({ date }) => day(date)],
    [t("sign_ins"), (counts) => count(counts.sign_ins)],
    [t("failures"), (counts) => count(counts.failures)],
  ];
  return [
    row(SERIES.map((name) => [el(`span.swatch.${name}`), el("small", {}, t(name))])),
    el(
      "div.chart",
      { role: "img", "aria-label": t("chart") },
      el(
        "div.scale",
        {},
        [top, top / 2, 0].map((value) => el("span", {}, count(value))),
      ),
      el(
        "div.plot",
        {},
        days.map((counts) => bar(counts, top)),
      ),
      el(
        "div.dates",
        {},
        [0, days.length >> 1, days.length - 1].map((index) => el("span", {}, day(days[index].date))),
      ),
    ),
    el("details", {}, el("summary.muted", {}, t("chart.table")), table(columns, days)),
  ];
}
