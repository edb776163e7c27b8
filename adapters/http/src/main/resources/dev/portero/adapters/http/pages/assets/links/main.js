// The page behind a mailed link. Mail scanners open links, so only its button spends the token.

import { mailingForm } from "../lib/captcha.js";
import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { form } from "../lib/form.js";
import { showCard } from "../lib/frame.js";
import { Problem, send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { portero, succeeded } from "../lib/portero.js";
import { site, urlOf } from "../lib/site.js";
import { notice } from "../lib/widgets.js";
import { KINDS } from "./kinds.js";

const name = location.pathname.split("/").at(-1) ?? "";
const kind = KINDS[name];
const home = ["account", "admin"].find((group) => site.groups.includes(group));

// Out of the address bar and into the history entry's state, where a reload still finds it.
/** @type {{token?: string, email?: string}} */
const { token, email } = location.search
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
function showDeadEnd(expired, advice) {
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

/** Sign-ups with different passwords named this address, so its owner chooses one now. */
function showClaim() {
  showCard(
    t("link.claim"),
    el("p.muted", {}, t("link.claim.text")),
    form({
      fields: [fields.name(), fields.newPassword()],
      submit: t("link.confirm-account.submit"),
      action: (values) => redeem("v1/accounts/claim", values),
    }),
  );
}

/** @type {(path: string, values: import("../lib/form.js").Values) => Promise<void>} */
async function redeem(path, values) {
  const sent = { token, email, name: values.name, password: values.password };
  try {
    if (name === "sign-in") succeeded(await portero.signInWithMail({ token }));
    else await send("POST", path, kind.body?.(sent) ?? sent);
    history.replaceState(null, "");
    if (name === "sign-in" && home) return location.replace(urlOf(home));
    showCard(
      t("link.done"),
      notice("good", t(`link.${name}.done`)),
      home && el("a.button.primary", { href: urlOf(home) }, t("signin.go")),
    );
  } catch (error) {
    const problem = Problem.of(error);
    if (problem.code === "password_required") return showClaim();
    if (!isAboutTheLink(problem)) throw problem;
    // A compatible API has no codes, so only its own words can say what to do.
    showDeadEnd(problem.code === "token_expired", problem.code || problem.flaws.length ? undefined : problem.message);
  }
}

if (token) {
  const asked = kind.fields && (email ? [fields.owner(email), ...kind.fields] : kind.fields);
  showCard(
    t(`link.${name}`),
    el("p.muted", {}, t(`link.${name}.text`)),
    form({ fields: asked, submit: t(`link.${name}.submit`), action: (values) => redeem(kind.path, values) }),
  );
} else {
  showDeadEnd(false);
}
