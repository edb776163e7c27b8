/** @typedef {Node | string | number | false | null | undefined | Content[]} Content */

/**
 * Makes an element. Strings become text nodes and never markup, which is what keeps a user's name harmless.
 * @param {string} selector a tag with any classes, such as `p.notice.bad`
 * @param {Record<string, unknown>} [attributes] a function is a listener; false and null are left out
 * @param {...Content} content
 * @returns {HTMLElement}
 */
export function el(selector, attributes = {}, ...content) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  if (classes.length) element.className = classes.join(" ");
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  return fill(element, content);
}

/**
 * @param {HTMLElement} element
 * @param {...Content} content takes the place of what it holds
 */
export function fill(element, ...content) {
  element.replaceChildren(...content.flat(Infinity).filter((part) => part || part === 0));
  return element;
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
