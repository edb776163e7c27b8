// The link that this page was opened with, and the two ways in which it ends.

import { mailingForm } from "../lib/captcha.js";
import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { showCard } from "../lib/frame.js";
import { Problem } from "../lib/http.js";
import { t } from "../lib/language.js";
import { site, urlOf } from "../lib/site.js";
import { notice } from "../lib/widgets.js";
import { KINDS } from "./kinds.js";

export const name = location.pathname.split("/").at(-1) ?? "";
export const kind = KINDS[name];
const home = ["account", "admin"].find((group) => site.groups.includes(group));

// Out of the address bar and into the history entry's state, where a reload still finds it.
/** @type {{token?: string, email?: string}} */
export const { token, email } = location.search
  ? Object.fromEntries(new URLSearchParams(location.search))
  : (history.state ?? {});
history.replaceState({ token, email }, "", location.pathname);

/** @param {Problem} problem */
function isAboutTheLink({ code, status, flaws }) {
  if (kind.refusal) return status === kind.refusal;
  if (flaws.length) return flaws.some(({ field }) => field === "token");
  return code
    ? ["invalid_token", "token_expired", "invalid_code"].includes(code)
    : [400, 404, 410, 422].includes(status);
}

/** @type {(expired: boolean, advice?: string) => void} */
export function showDeadEnd(expired, advice) {
  /** @param {import("../lib/form.js").Values} values */
  async function action(values) {
    await kind.renew?.(values);
    showCard(t("mail.check"), notice("good", t("mail.maybe", values)));
  }
  showCard(
    t(expired ? "link.expired" : "link.invalid"),
    advice && notice("bad", advice),
    el("p.muted", {}, t(`link.${name}.next`)),
    kind.renew && mailingForm({ fields: [fields.email({ value: email })], submit: t("link.renew"), action }),
    home && el("a", { href: urlOf(home) }, t("signin.go")),
  );
}

/** @param {string} [reason] */
export function showReset(reason) {
  /** @param {import("../lib/form.js").Values} values */
  async function action(values) {
    await KINDS["recover-password"].renew?.(values);
    showCard(t("mail.check"), notice("good", t("mail.maybe", values)));
  }
  showCard(
    t("request.reset"),
    reason && notice("warn", reason),
    mailingForm({ fields: [fields.email()], submit: t("mail.send"), action }),
    home && el("a", { href: urlOf(home) }, t("signin.go")),
  );
}

/**
 * Shows that the link is spent or dead. Any other problem is thrown, for a form to show.
 * @param {Promise<unknown>} request
 */
export async function finish(request) {
  try {
    await request;
  } catch (error) {
    const problem = Problem.of(error);
    if (problem.code === "reset_required") return showReset(problem.message);
    if (!isAboutTheLink(problem)) throw problem;
    // A compatible API has no codes, so only its own words can say what to do.
    return showDeadEnd(
      problem.code === "token_expired",
      problem.code || problem.flaws.length ? undefined : problem.message,
    );
  }
  history.replaceState(null, "");
  if (name === "sign-in" && home) return location.replace(urlOf(home));
  showCard(
    t("link.done"),
    notice("good", t(`link.${name}.done`)),
    home && el("a.button.primary", { href: urlOf(home) }, t("signin.go")),
  );
}
