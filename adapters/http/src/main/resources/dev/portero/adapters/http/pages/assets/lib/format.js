import { el } from "./dom.js";
import { language } from "./language.js";

const moments = new Intl.DateTimeFormat(language, { dateStyle: "medium", timeStyle: "short" });
const days = new Intl.DateTimeFormat(language, { month: "short", day: "numeric", timeZone: "UTC" });

// In order, since most user agents also claim to be the ones after them.
const BROWSERS = Object.entries({ "Edg/": "Edge", "Firefox/": "Firefox", "Chrome/": "Chrome", "Safari/": "Safari" });
const SYSTEMS = Object.entries({
  Android: "Android",
  iPhone: "iOS",
  iPad: "iPadOS",
  Windows: "Windows",
  "Mac OS": "macOS",
  Linux: "Linux",
});

/** @param {string | null} [iso] */
export const time = (iso) => (iso ? el("time", { datetime: iso }, moments.format(new Date(iso))) : "—");

/** @param {string} date a UTC day */
export const day = (date) => days.format(new Date(date));

/** @param {number} value */
export const count = (value) => value.toLocaleString(language);

/** @param {string} userAgent */
export function device(userAgent) {
  const known = [BROWSERS, SYSTEMS].flatMap((names) => names.find(([mark]) => userAgent.includes(mark))?.[1] ?? []);
  return known.join(" · ") || userAgent.slice(0, 40);
}
