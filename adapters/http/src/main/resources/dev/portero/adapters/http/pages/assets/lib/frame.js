// What surrounds every page: the product's name, the language and the theme.
import { el, fill } from "./dom.js";
import { chosenLanguage, LANGUAGES, language, phrasesUnder, t } from "./language.js";
import { site, urlOf } from "./site.js";
import { slot } from "./storage.js";
import { button, toasts } from "./widgets.js";

/** @typedef {import("./dom.js").Content} Content */

const chosenTheme = slot("localStorage", "theme");
let theme = chosenTheme.get() ?? "auto";
document.documentElement.dataset.theme = theme;

/** @type {(label: string, options: [string, string][], current: string, choose: (value: string) => void) => Node} */
function chooser(label, options, current, choose) {
  const select = el(
    "select",
    { "aria-label": label },
    options.map(([value, text]) => el("option", { value, selected: value === current }, text)),
  );
  select.addEventListener("change", () => choose(select.value));
  return select;
}

/** @param {Content} extras */
function header(extras) {
  const mark = el("img", { src: urlOf("assets/style/mark.svg"), alt: "", width: 28, height: 28 });
  return el(
    "header.top",
    {},
    button(t("skip"), focusHeading, "skip"),
    el("a.brand", { href: urlOf("") }, mark, site.product),
    chooser(t("language"), Object.entries(LANGUAGES), language, (tag) => {
      chosenLanguage.set(tag);
      location.reload();
    }),
    chooser(t("theme"), phrasesUnder("theme."), theme, (chosen) => {
      theme = chosen;
      chosenTheme.set(theme);
      document.documentElement.dataset.theme = theme;
    }),
    extras,
  );
}

const focusHeading = () => document.querySelector("h1")?.focus({ preventScroll: true });

/** @param {string} title also becomes the tab's */
export function heading(title) {
  document.title = `${title} · ${site.product}`;
  return el("h1", { tabindex: -1 }, title);
}

/**
 * Replaces the page, and moves the focus so that a screen reader announces it.
 * @param {HTMLElement} body holds a {@link heading}
 * @param {Content} [extras] for the header
 */
export function show(body, extras) {
  fill(document.body, header(extras), body, toasts);
  focusHeading();
}

/** @type {(title: string, ...content: Content[]) => void} */
export function showCard(title, ...content) {
  show(el("main.narrow", {}, el("div.card", {}, heading(title), content)));
  [...document.querySelectorAll("input")].find((input) => !input.hidden)?.focus();
}
