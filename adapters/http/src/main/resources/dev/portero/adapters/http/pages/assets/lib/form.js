import { el, fill } from "./dom.js";
import { t } from "./language.js";
import { busy, notice, row } from "./widgets.js";

/**
 * @typedef {object} Field any further property is an attribute of the control
 * @property {string} name as the API calls it, so that its errors find their field
 * @property {string} label
 * @property {string} [hint]
 * @property {string} [value]
 * @property {[value: string, label: string][]} [options] makes it a select
 * @property {number} [rows] makes it a text area
 */

/**
 * @typedef {object} Form
 * @property {Field[]} [fields]
 * @property {string} submit the button's label
 * @property {(values: Record<string, any>) => unknown} action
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
    mark(text) {
      fill(flaw, text);
      control.ariaInvalid = text ? "true" : null;
    },
  };
}

/** @param {Form} form */
export function form({ fields = [], submit, action, look = "primary", beside }) {
  const built = new Map(fields.map((field) => [field.name, build(field)]));
  const feedback = el("div.feedback");
  const control = el(`button.${look}`, { type: "submit" }, submit);

  function explain(error) {
    const flaws = (error.flaws ?? []).filter(({ field }) => built.has(field));
    flaws.forEach(({ field, code, detail }) => built.get(field).mark(code ? t(`flaw.${code}`) : detail));
    if (flaws.length) built.get(flaws[0].field).control.focus();
    else fill(feedback, notice("bad", error.message));
  }

  function submitted(event) {
    event.preventDefault();
    fill(feedback);
    built.forEach((field) => field.mark(null));
    busy(control, () => action(Object.fromEntries(new FormData(event.target))), explain);
  }

  return el(
    "form",
    { method: "post", submit: submitted },
    [...built.values()].map((field) => field.node),
    feedback,
    row(control, beside),
  );
}
