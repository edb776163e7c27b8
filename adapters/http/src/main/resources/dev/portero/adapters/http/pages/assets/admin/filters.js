import { form } from "../lib/form.js";
import { queryOf } from "../lib/http.js";
import { t } from "../lib/language.js";

/**
 * Filters that live in the address, so that going back and sharing a link both work.
 * @param {string} section
 * @param {Record<string, string>} query
 * @param {import("../lib/form.js").Field[]} fields
 */
export function filters(section, query, fields) {
  const view = form({
    fields: fields.map((field) => ({
      ...field,
      required: false,
      value: query[field.name],
      options: field.options && [["", t("any")], ...field.options],
    })),
    submit: t("search"),
    action: (values) => location.assign(`#/${section}${queryOf(values)}`),
  });
  view.classList.add("filters");
  return view;
}
