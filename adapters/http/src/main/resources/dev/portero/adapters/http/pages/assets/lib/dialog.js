import { el } from "./dom.js";
import { form } from "./form.js";
import { t } from "./language.js";
import { button } from "./widgets.js";

/**
 * @template Answer
 * @typedef {object} Question
 * @property {string} title
 * @property {string} [text]
 * @property {import("./dom.js").Content} [content]
 * @property {import("./form.js").Field[]} [fields]
 * @property {string} [submit]
 * @property {"primary" | "danger"} [look]
 * @property {(values: import("./form.js").Values) => Promise<Answer>} [action] without one the dialog only informs
 */

/**
 * Opens a form in a modal dialog, which stays open while its action fails.
 * @template {object} [Answer=object]
 * @param {Question<Answer>} question
 * @returns {Promise<Answer | false>} false if the user backed out, or if there is no action
 */
export function ask({ title, text, content, action, submit = title, ...rest }) {
  return new Promise((resolve) => {
    /** @type {Promise<Answer | false>} */
    let outcome = Promise.resolve(false);
    const answer = form({
      ...rest,
      submit,
      beside: action && button(t("cancel"), () => dialog.close()),
      async action(values) {
        const attempt = (async () => (await action?.(values)) ?? false)();
        outcome = attempt.catch(() => false);
        await attempt;
        dialog.close();
      },
    });
    const close = () => {
      dialog.remove();
      // Closing does not stop a request that is under way, so the caller still hears what came of it.
      resolve(outcome);
    };
    const dialog = el(
      "dialog",
      { "aria-label": title, close },
      el("div.stack", {}, el("h2", {}, title), text && el("p.muted", {}, text), content, answer),
    );
    document.body.append(dialog);
    dialog.showModal();
  });
}
