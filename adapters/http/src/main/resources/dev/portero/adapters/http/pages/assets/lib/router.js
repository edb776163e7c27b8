import { el } from "./dom.js";
import { heading, show } from "./frame.js";
import { t } from "./language.js";
import { loading, toast } from "./widgets.js";

/** @typedef {import("./dom.js").Content} Content */
/** @typedef {{id?: string, query: Record<string, string>}} Place what follows the name in `#/name/id?query` */
/** @typedef {{title: string, view: (place: Place) => Content | Promise<Content>}} Section */

/** @type {() => void} */
let draw;

/**
 * Shows the section that the address names, or else the first, beside a menu of them all.
 * @param {Record<string, Section>} sections
 * @param {Content} [extras] for the header
 */
export function route(sections, extras) {
  draw = () => {
    const [path, query] = location.hash.split("?");
    const [, wanted, id] = path.split("/");
    const current = Object.hasOwn(sections, wanted) ? wanted : Object.keys(sections)[0];
    const menu = Object.entries(sections).map(([name, { title }]) =>
      el("a", { href: `#/${name}`, "aria-current": name === current && "page" }, title),
    );
    const { title, view } = sections[current];
    const content = loading(() => view({ id, query: Object.fromEntries(new URLSearchParams(query)) }));
    show(el("div.workspace", {}, el("nav", {}, menu), el("main.stack", {}, heading(title), content)), extras);
  };
  addEventListener("hashchange", () => {
    draw();
    scrollTo(0, 0);
  });
  draw();
}

/**
 * After a change: reads the section again and says that it worked.
 * @param {unknown} [happened] false for a dialog that the user backed out of
 * @param {string} [message]
 */
export function changed(happened = true, message = t("saved")) {
  if (!happened) return;
  draw();
  toast("good", message);
}
