// The page behind a mailed link. Mail scanners open links, so only its button spends the token.

import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { form } from "../lib/form.js";
import { showCard } from "../lib/frame.js";
import { send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { portero, succeeded } from "../lib/portero.js";
import { email, finish, kind, name, showDeadEnd, token } from "./outcome.js";
import { showProof } from "./proof.js";

/** @param {import("../lib/form.js").Values} values */
function redeem({ password }) {
  const sent = { token, email, password };
  return finish(
    name === "sign-in"
      ? portero.signInWithMail({ token }).then(succeeded)
      : send("POST", kind.path, kind.body?.(sent) ?? sent),
  );
}

if (!token) {
  showDeadEnd(false);
} else if (kind.needsProof) {
  await showProof();
} else {
  const asked = kind.fields && (email ? [fields.owner(email), ...kind.fields] : kind.fields);
  showCard(
    t(`link.${name}`),
    el("p.muted", {}, t(`link.${name}.text`)),
    form({ fields: asked, submit: t(`link.${name}.submit`), action: redeem }),
  );
}
