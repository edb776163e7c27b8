import { el } from "../lib/dom.js";
import { heading, show } from "../lib/frame.js";
import { t } from "../lib/language.js";
import { site, urlOf } from "../lib/site.js";
import { empty } from "../lib/widgets.js";

const PATHS = { account: "account", admin: "admin", docs: "docs", inbox: "dev/mail" };

const doors = Object.entries(PATHS)
  .filter(([group]) => site.groups.includes(group))
  .map(([group, path]) =>
    el("a.card.tile", { href: urlOf(path) }, el("h2", {}, t(group)), el("p.muted", {}, t(`${group}.about`))),
  );

show(
  el("main.wide.stack", {}, heading(t("home")), doors.length ? el("div.columns", {}, doors) : empty(t("home.empty"))),
);
