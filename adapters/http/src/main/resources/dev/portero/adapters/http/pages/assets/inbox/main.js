import { download, el } from "../lib/dom.js";
import { time } from "../lib/format.js";
import { heading, show } from "../lib/frame.js";
import { send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { button, card, copyButton, empty, notice, row } from "../lib/widgets.js";

const POLL_MILLIS = 1000;

const list = el("div.stack", { "aria-live": "polite" });
const nothing = empty(t("loading"));
const outage = notice("warn", t("error.network"));
const shown = new Set();

function letter(mail) {
  return card(
    mail.subject,
    el("p.muted", {}, mail.to, " · ", time(mail.at)),
    mail.code && row(el("code.code", {}, mail.code), copyButton(mail.code)),
    mail.link &&
      row(el("a.button.primary", { href: mail.link, target: "_blank" }, t("inbox.open")), copyButton(mail.link)),
    mail.key && row(button(t("download"), () => download(mail.key_file_name, mail.key))),
    el("details", {}, el("summary", {}, t("inbox.text")), el("pre", {}, mail.text)),
  );
}

/** Only adds, so that an open mail and a selection stay as they are. */
async function poll() {
  const answer = await send("GET", "dev/mail.json").catch(() => null);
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
