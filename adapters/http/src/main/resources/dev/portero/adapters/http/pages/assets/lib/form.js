import { el, fill } from "./dom.js";
import { t } from "./language.js";
import { busy, notice, row } from "./widgets.js";

/**
 * @typedef {object} Field
 * @property {string} name as the API calls it, so that its errors find their field
 * @property {string} label
 * @property {string} [hint]
 * @property {string} [value]
 * @property {[value: string, label: string][]} [options] makes it a select
 * @property {number} [rows] makes it a text area
 * @property {string} [type] this and the rest are attributes of the control
 * @property {string} [autocomplete]
 * @property {string} [inputmode]
 * @property {number} [min]
 * @property {boolean} [required]
 * @property {boolean} [hidden]
 */

/** @typedef {Record<string, string>} Values by field name; for a file, its text */

/**
 * @typedef {object} Form
 * @property {Field[]} [fields]
 * @property {string} submit the button's label
 * @property {(values: Values) => unknown} action
 * @property {"primary" | "danger"} [look]
 * @property {import("./dom.js").Content} [beside] more buttons
 */

let lastId = 0;

/** @param {Field} field */
function build({ label, hint, options, value, ...attributes }) {
  const id = `field-${++lastId}`;
  const tag = options ? "select" : attributes.rows ? "textarea" : "input";
  const control = el(
    tag,
    { id, required: !options, "aria-describedby": `${id}-notes`, ...attributes },
    options?.map(([key, text]) => el("option", { value: key }, text)),
  );
  if (value) control.value = value;
  const flaw = el("small.flaw");
  const notes = el("div", { id: `${id}-notes` }, el("div", {}, flaw), hint && el("small", {}, hint));
  return {
    control,
    node: el("div.field", { hidden: attributes.hidden }, el("label", { for: id }, label), control, notes),
    /** @param {string} [text] */
    mark(text) {
      fill(flaw, text);
      control.ariaInvalid = text ? "true" : null;
    },
  };
}

/** @type {(element: HTMLFormElement) => Promise<Values>} */
async function valuesOf(element) {
  const read = [...new FormData(element)].map(async ([name, value]) => [
    name,
    value instanceof File ? await value.text() : value,
  ]);
  return Object.fromEntries(await Promise.all(read));
}

/** @param {Form} form */
export function form({ fields = [], submit, action, look = "primary", beside }) {
  const built = new Map(fields.map((field) => [field.name, build(field)]));
  const feedback = el("div.feedback");
  const control = el(`button.${look}`, { type: "submit" }, submit);

  /** @param {import("./http.js").Problem} error */
  function explain(error) {
    const flaws = error.flaws.filter(({ field }) => built.has(field));
    for (const { field, code, detail } of flaws) built.get(field)?.mark(code ? t(`flaw.${code}`) : detail);
    if (flaws.length) built.get(flaws[0].field)?.control.focus();
    else fill(feedback, notice("bad", error.message));
  }

  /** @param {Event} event */
  function submitted(event) {
    event.preventDefault();
    fill(feedback);
    for (const field of built.values()) field.mark();
    busy(control, async () => action(await valuesOf(element)), explain);
  }

  const element = el(
    "form",
    { method: "post", submit: submitted },
    [...built.values()].map((field) => field.node),
    feedback,
    row(control, beside),
  );
  return element;
}
