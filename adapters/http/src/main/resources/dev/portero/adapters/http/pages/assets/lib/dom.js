/** @typedef {Node | string | number | false | null | undefined | Content[]} Content */

/** @typedef {EventListener | URL | string | number | boolean | null | undefined} Attribute */

/**
 * @template {string} Selector
 * @typedef {Selector extends `${infer Tag}.${string}` ? ElementOf<Tag>
 *   : Selector extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Selector] : HTMLElement} ElementOf
 */

/**
 * Makes an element. Strings become text nodes and never markup, which is what keeps a user's name harmless.
 * @template {string} Selector
 * @param {Selector} selector a tag with any classes, such as `p.notice.bad`
 * @param {Record<string, Attribute>} [attributes] a function is a listener; false and null are left out
 * @param {...Content} content
 */
export function el(selector, attributes = {}, ...content) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : String(value));
  }
  return /** @type {ElementOf<Selector>} */ (fill(element, content));
}

/**
 * @param {HTMLElement} element
 * @param {...Content} content takes the place of what it holds
 */
export function fill(element, ...content) {
  element.replaceChildren(...nodesOf(content));
  return element;
}

/** @type {(content: Content) => (Node | string)[]} */
function nodesOf(content) {
  if (Array.isArray(content)) return content.flatMap(nodesOf);
  if (typeof content === "number") return [String(content)];
  return content ? [content] : [];
}

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
