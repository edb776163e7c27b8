import { el } from "./dom.js";
import { form } from "./form.js";
import { t } from "./language.js";
import { button } from "./widgets.js";

/**
 * Opens a form in a modal dialog, which stays open while its action fails.
 * @param {Partial<import("./form.js").Form> & {title: string, text?: string, content?: import("./dom.js").Content}} question
 *   without an action it only informs
 * @returns {Promise<any>} the action's result, or true if it had none; false if the user backed out
 */
export function ask({ title, text, content, action, submit = title, ...rest }) {
  return new Promise((resolve) => {
    let outcome = Promise.resolve(false);
    const answer = form({
      ...rest,
      submit,
      beside: action && button(t("cancel"), () => dialog.close()),
      async action(values) {
        const attempt = (async () => (await action?.(values)) ?? true)();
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
