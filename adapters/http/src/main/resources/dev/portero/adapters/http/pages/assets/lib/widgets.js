import { el, fill } from "./dom.js";
import { Problem } from "./http.js";
import { t } from "./language.js";

/** @typedef {import("./dom.js").Content} Content */
/** @typedef {"info" | "good" | "warn" | "bad"} Tone */

const TOAST_MILLIS = 6000;
export const toasts = el("div.toasts", { role: "status" });

/** @type {(tone: Tone, ...content: Content[]) => HTMLElement} */
export const notice = (tone, ...content) => el(`p.notice.${tone}`, { role: tone === "bad" && "alert" }, content);

/** @type {(tone: Tone, text: string) => HTMLElement} */
export const badge = (tone, text) => el(`span.badge.${tone}`, {}, text);

/** @type {(title: string, ...content: Content[]) => HTMLElement} */
export const card = (title, ...content) => el("section.card", {}, el("h2", {}, title), content);

/** @type {(...content: Content[]) => HTMLElement} */
export const row = (...content) => el("div.row", {}, content);

/** @type {(text: string) => HTMLElement} */
export const empty = (text) => el("p.empty", {}, text);

/** @type {(pairs: [string, Content][]) => HTMLElement} */
export const facts = (pairs) =>
  el(
    "dl.facts",
    {},
    pairs.map(([name, value]) => [el("dt", {}, name), el("dd", {}, value ?? "—")]),
  );

/** @type {(tone: Tone, text: string) => void} */
export function toast(tone, text) {
  const shown = notice(tone, text);
  fill(toasts, shown);
  setTimeout(() => shown.remove(), TOAST_MILLIS);
}

/**
 * Runs one piece of work at a time. The control is not disabled, because that would drop the keyboard's focus.
 * @param {HTMLElement} control
 * @param {() => unknown} work
 * @param {(error: Problem) => void} failed
 */
export async function busy(control, work, failed) {
  if (control.ariaBusy) return;
  control.ariaBusy = "true";
  try {
    await work();
  } catch (error) {
    failed(Problem.of(error));
  } finally {
    control.ariaBusy = null;
  }
}

/**
 * @param {string} label
 * @param {() => unknown} action a failure becomes a toast
 * @param {"plain" | "primary" | "danger" | "quiet" | "skip"} [look]
 * @returns {HTMLElement}
 */
export function button(label, action, look = "plain") {
  const click = () => busy(control, action, (error) => toast("bad", error.message));
  const control = el(`button.${look}`, { type: "button", click }, label);
  return control;
}

/** @param {string} text */
export const copyButton = (text) =>
  navigator.clipboard &&
  button(t("copy"), async () => {
    await navigator.clipboard.writeText(text);
    toast("good", t("copied"));
  });

/**
 * Says that it is loading, then shows the content, or the error with a way to try again.
 * @param {() => Promise<Content> | Content} load
 */
export function loading(load) {
  const region = el("div.stack");
  async function attempt() {
    fill(region, el("p.empty.loading", { role: "status" }, t("loading")));
    try {
      fill(region, await load());
    } catch (error) {
      fill(region, notice("bad", Problem.of(error).message), row(button(t("retry"), attempt)));
    }
  }
  attempt();
  return region;
}
