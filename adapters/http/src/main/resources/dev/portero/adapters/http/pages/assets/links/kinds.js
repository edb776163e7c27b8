import * as fields from "../lib/fields.js";
import { send } from "../lib/http.js";
import { site } from "../lib/site.js";

/**
 * @typedef {object} Kind
 * @property {string} path where the token is redeemed
 * @property {import("../lib/form.js").Field[]} [fields]
 * @property {(sent: {token?: string, email?: string, password?: string}) => object} [body] where the API has other names
 * @property {boolean} [needsProof] that its reader asked for it
 * @property {number} [refusal] the status with which that API refuses the token
 * @property {(values: import("../lib/form.js").Values) => Promise<unknown>} [renew] mails a new link
 */

// Without /v1, a link goes back to the compatible API that mailed it.
const v1 = site.apis.includes("v1");

/** @type {(path: string) => Kind["renew"]} */
const mailing = (path) => (values) => send("POST", path, values);

/** @type {() => Kind} */
function reset() {
  if (v1) return { path: "v1/password-resets/confirm", renew: mailing("v1/password-resets") };
  if (site.apis.includes("jwt")) {
    return {
      path: "recover-password",
      renew: ({ email }) => send("POST", `password-reset/${encodeURIComponent(email)}`),
    };
  }
  // These two take the link's token in place of their code.
  const [path, request] = ["api/auth/reset-password", "api/auth/forgot-password"];
  if (site.apis.includes("unimaps")) {
    return {
      path,
      body: ({ token, email, password }) => ({ email, code: token, password, password_confirmation: password }),
      renew: mailing(request),
    };
  }
  return {
    path,
    body: ({ token, email, password }) => ({ correo: email, codigo: token, newPassword: password }),
    refusal: 401,
    renew: ({ email }) => send("POST", request, { correo: email }),
  };
}

/** @type {Record<string, Kind>} by the last part of the page's path */
export const KINDS = {
  "verify-email": {
    path: v1 ? "v1/accounts/verify" : "api/auth/verify-email",
    needsProof: true,
    renew: mailing(v1 ? "v1/accounts/resend-verification" : "api/auth/resend-verification"),
  },
  "confirm-account": { path: v1 ? "v1/accounts/accept-invitation" : "confirm-account", fields: [fields.newPassword()] },
  "recover-password": { ...reset(), fields: [fields.newPassword()] },
  "confirm-email": { path: v1 ? "v1/accounts/confirm-email" : "confirm-email", needsProof: true },
  "confirm-recovery-email": { path: v1 ? "v1/accounts/confirm-recovery-email" : "api/auth/confirm-secure-email" },
  "sign-in": { path: "v1/sessions/email", renew: mailing("v1/sessions/email/request") },
};
