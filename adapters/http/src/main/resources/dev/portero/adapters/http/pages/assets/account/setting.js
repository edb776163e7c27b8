import { ask } from "../lib/dialog.js";
import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { t } from "../lib/language.js";
import { api } from "../lib/portero.js";
import { changed } from "../lib/router.js";
import { badge, button, row } from "../lib/widgets.js";

/** @typedef {import("../lib/dom.js").Content} Content */

/** @type {(title: Content, about: Content, ...controls: Content[]) => HTMLElement} */
export const setting = (title, about, ...controls) =>
  el("div.setting.row.spread", {}, el("div", {}, el("h3", {}, title), el("p.muted", {}, about)), row(controls));

/** @type {(title: string, isOn: unknown) => Content} */
export const withState = (title, isOn) => [title, " ", isOn ? badge("good", t("on")) : badge("info", t("off"))];

/**
 * @template Answer
 * @typedef {object} Change
 * @property {string} label
 * @property {string} [title] of the dialog, where the label is too short to stand alone
 * @property {string} [text]
 * @property {[method: string, path: string]} call
 * @property {(values: import("../lib/form.js").Values) => Promise<Answer>} [send] where the client has a method for the call
 * @property {import("../lib/form.js").Field[]} [more] asked for after the password
 * @property {object} [body] sent along with what is typed
 * @property {(answer: Answer) => unknown} [next] what follows; false if the user backed out of it
 * @property {string} [done]
 */

/** @type {(method: string) => "danger" | undefined} */
const lookOf = (method) => (method === "DELETE" ? "danger" : undefined);

/**
 * Makes a change that /v1 wants the current password for, or a recent sign-in where there is none.
 * @template {object} Answer
 * @param {V1.User} user
 * @param {Change<Answer>} change
 */
export async function confirmChange(
  user,
  { label, title = label, text, call: [method, path], send, more = [], body, next, done },
) {
  const current = user.has_password ? [fields.password({ label: t("password.current") })] : [];
  /** @type {Answer | false} */
  const answer = await ask({
    title,
    text,
    look: lookOf(method),
    fields: [fields.owner(user.email), ...current, ...more],
    submit: t("continue"),
    action: send ?? ((values) => api(method, path, { ...values, ...body })),
  });
  if (answer) changed(await next?.(answer), done);
}

/**
 * A button for such a change.
 * @template {object} Answer
 * @param {V1.User} user
 * @param {Change<Answer>} change
 */
export const guarded = (user, change) =>
  button(change.label, () => confirmChange(user, change), lookOf(change.call[0]));
