// A link that gives an account its address. It is never sent alone, since a stranger may have asked for it.

import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { form } from "../lib/form.js";
import { showCard } from "../lib/frame.js";
import { Problem, send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { portero, succeeded } from "../lib/portero.js";
import { site } from "../lib/site.js";
import { button } from "../lib/widgets.js";
import { email, finish, kind, name, showReset, token } from "./outcome.js";

/** @typedef {import("../lib/form.js").Values} Values */

const v1 = site.apis.includes("v1");
const isSignUp = name === "verify-email";

/** @param {boolean} contested whether sign-ups with different passwords named the address */
function showClaim(contested) {
  showCard(
    t("link.claim"),
    el("p.muted", {}, t(contested ? "link.claim.text" : "link.claim.not-mine")),
    form({
      fields: [fields.name(), fields.newPassword()],
      submit: t("link.confirm-account.submit"),
      action: (values) => finish(claim(values)),
    }),
    !contested && button(t("link.back"), showPassword, "quiet"),
  );
}

/** @param {Values} values */
const claim = (values) => send("POST", "v1/accounts/claim", { token, name: values.name, password: values.password });

function showNotMine() {
  if (!isSignUp)
    return showCard(t("link.confirm-email.ignored"), el("p.muted", {}, t("link.confirm-email.ignored.text")));
  // Without /v1, the way to a new password is a reset.
  return v1 ? showClaim(false) : showReset();
}

/** @param {string} [password] without one, this browser's verifier is sent */
async function prove(password) {
  if (!v1) return finish(send("POST", kind.path, { token, email, password }));
  const redeem = isSignUp ? portero.verifyEmail : portero.confirmEmail;
  const result = await redeem({ token: token ?? "", password }, { requireProof: true });
  if (result.status === "ok" || result.code !== "password_required")
    return finish(Promise.resolve(result).then(succeeded));
  if (result.contested) return showClaim(true);
  if (!password) return showPassword();
  throw new Problem(result.httpStatus, { errors: [{ field: "password", code: "wrong", detail: result.detail }] });
}

function showPassword() {
  showCard(
    t(`link.${name}`),
    el("p.muted", {}, t(`link.${name}.password`)),
    form({ fields: [fields.password()], submit: t(`link.${name}.submit`), action: ({ password }) => prove(password) }),
    button(t(`link.${name}.not-mine`), showNotMine, "quiet"),
  );
}

function showButton() {
  showCard(
    t(`link.${name}`),
    el("p.muted", {}, t(`link.${name}.text`)),
    form({ submit: t(`link.${name}.submit`), action: () => prove() }),
  );
}

/** A browser with no verifier cannot spend the link, so it asks at once what the link needs. */
export async function showProof() {
  if (!v1) return showPassword();
  if (await portero.hasVerifier()) return showButton();
  await prove().catch(showButton);
}
