import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { form } from "../lib/form.js";
import { showCard } from "../lib/frame.js";
import { send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { passkeyObstacle, usePasskey } from "../lib/passkeys.js";
import { button, notice } from "../lib/widgets.js";

/**
 * The second step, with one method in front and the account's others a click away.
 * @param {import("./gate.js").Flow} flow
 * @param {{challenge: string, methods: string[], passkey_options?: object}} offer
 * @param {string} [method]
 */
export function showChallenge(flow, offer, method = offer.methods[0]) {
  async function answer(proof) {
    try {
      flow.finish(await send("POST", "v1/sessions/challenge", { challenge: offer.challenge, method, ...proof }));
    } catch (problem) {
      if (problem.code !== "challenge_expired") throw problem;
      flow.restart(notice("bad", problem.message));
    }
  }

  const withPasskey = async () => answer({ credential: await usePasskey(offer.passkey_options) });
  const code = fields.code(method === "recovery_code" ? { inputmode: "text", autocomplete: "off" } : {});
  showCard(
    t("challenge"),
    el("p.muted", {}, t(`challenge.${method}`)),
    method === "passkey"
      ? (passkeyObstacle() ?? form({ submit: t("method.passkey"), action: withPasskey }))
      : form({ fields: [code], submit: t("continue"), action: answer }),
    offer.methods
      .filter((other) => other !== method)
      .map((other) => button(t(`method.${other}`), () => showChallenge(flow, offer, other))),
    button(t("signin.back"), () => flow.restart(), "quiet"),
  );
}
