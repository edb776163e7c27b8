import { download, el } from "../lib/dom.js";
import { time } from "../lib/format.js";
import { heading, show } from "../lib/frame.js";
import { send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { button, card, copyButton, empty, notice, row } from "../lib/widgets.js";

/**
 * @typedef {object} Mail
 * @property {number} number
 * @property {string} at
 * @property {string} to
 * @property {string} subject
 * @property {string} text
 * @property {string | null} code
 * @property {string | null} link
 * @property {string | null} key
 * @property {string | null} key_file_name
 */

const POLL_MILLIS = 1000;

const list = el("div.stack", { "aria-live": "polite" });
const nothing = empty(t("loading"));
const outage = notice("warn", t("error.network"));
/** @type {Set<string>} */
const shown = new Set();

/** @param {Mail} mail */
function letter({ key, key_file_name: keyFile, ...mail }) {
  return card(
    mail.subject,
    el("p.muted", {}, mail.to, " · ", time(mail.at)),
    mail.code && row(el("code.code", {}, mail.code), copyButton(mail.code)),
    mail.link &&
      row(el("a.button.primary", { href: mail.link, target: "_blank" }, t("inbox.open")), copyButton(mail.link)),
    key && keyFile && row(button(t("download"), () => download(keyFile, key))),
    el("details", {}, el("summary", {}, t("inbox.text")), el("pre", {}, mail.text)),
  );
}

/** Only adds, so that an open mail and a selection stay as they are. */
async function poll() {
  /** @type {Promise<{mail: Mail[]}>} */
  const pending = send("GET", "dev/mail.json");
  const answer = await pending.catch(() => null);
  outage.hidden = Boolean(answer);
  for (const mail of answer?.mail.reverse() ?? []) {
    // Numbers start again when the server does.
    const key = `${mail.number} ${mail.at}`;
    if (!shown.has(key)) list.prepend(letter(mail));
    shown.add(key);
  }
  nothing.textContent = t("inbox.empty");
  nothing.hidden = shown.size > 0;
  setTimeout(poll, POLL_MILLIS);
}

outage.hidden = true;
show(el("main.wide.stack", {}, heading(t("inbox")), el("p.muted", {}, t("inbox.about")), outage, nothing, list));
poll();
