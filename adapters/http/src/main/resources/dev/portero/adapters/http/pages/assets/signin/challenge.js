import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { form } from "../lib/form.js";
import { showCard } from "../lib/frame.js";
import { Problem, send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { passkeyObstacle, usePasskey } from "../lib/passkeys.js";
import { button, notice } from "../lib/widgets.js";

/**
 * The second step, with one method in front and the account's others a click away.
 * @param {import("./gate.js").Flow} flow
 * @param {V1.Challenge} offer
 * @param {string} [method]
 */
export function showChallenge(flow, offer, method = offer.methods[0]) {
  /** @param {object} proof */
  async function answer(proof) {
    try {
      flow.finish(await send("POST", "v1/sessions/challenge", { challenge: offer.challenge, method, ...proof }));
    } catch (error) {
      const problem = Problem.of(error);
      if (problem.code !== "challenge_expired") throw problem;
      flow.restart(notice("bad", problem.message));
    }
  }

  const options = offer.passkey_options;
  const code = fields.code(method === "recovery_code" ? { inputmode: "text", autocomplete: "off" } : {});
  showCard(
    t("challenge"),
    el("p.muted", {}, t(`challenge.${method}`)),
    method === "passkey" && options
      ? (passkeyObstacle() ??
          form({ submit: t("method.passkey"), action: async () => answer({ credential: await usePasskey(options) }) }))
      : form({ fields: [code], submit: t("continue"), action: answer }),
    offer.methods
      .filter((other) => other !== method)
      .map((other) => button(t(`method.${other}`), () => showChallenge(flow, offer, other))),
    button(t("signin.back"), () => flow.restart(), "quiet"),
  );
}
