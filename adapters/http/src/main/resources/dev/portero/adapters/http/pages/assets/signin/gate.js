import { el } from "../lib/dom.js";
import { showCard } from "../lib/frame.js";
import { t } from "../lib/language.js";
import { api, hasSession, keep, signOut } from "../lib/session.js";
import { button, notice } from "../lib/widgets.js";
import { showSignIn } from "./password.js";

/**
 * @typedef {object} Flow one attempt to sign in, across its screens
 * @property {string} title
 * @property {boolean} offersRegistration
 * @property {(tokens: object) => void} finish
 * @property {(message?: import("../lib/dom.js").Content) => void} restart
 */

/**
 * @param {{title: string, offersRegistration: boolean, message?: Node}} page
 * @returns {Promise<object>} the user, once there is one: from this tab's session, or from a sign-in
 */
export async function signedIn({ message, ...page }) {
  if (hasSession()) {
    showCard(page.title, el("p.empty.loading", {}, t("loading")));
    return api("GET", "me").catch((problem) => {
      showCard(
        page.title,
        notice("bad", problem.message),
        button(t("retry"), () => location.reload()),
      );
      throw problem;
    });
  }
  return new Promise((resolve) => {
    const flow = {
      ...page,
      restart: (reason) => showSignIn(flow, reason),
      finish(tokens) {
        keep(tokens);
        resolve(tokens.user);
      },
    };
    flow.restart(message);
  });
}

/** @param {{email: string}} user */
export const signOutControls = (user) => [el("small.who", {}, user.email), button(t("signout"), signOut)];
