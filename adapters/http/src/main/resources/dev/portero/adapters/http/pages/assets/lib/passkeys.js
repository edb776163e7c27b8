import { el } from "./dom.js";
import { t } from "./language.js";
import { notice } from "./widgets.js";

/** @returns {HTMLElement | null} why passkeys cannot work on this page, if they cannot */
export function passkeyObstacle() {
  if (location.hostname === "127.0.0.1") {
    const local = new URL(location.href);
    local.hostname = "localhost";
    return el("p.muted", {}, t("passkey.ip"), " ", el("a", { href: local }, t("passkey.localhost")));
  }
  if (/^[\d.]+$|^\[/.test(location.hostname)) return el("p.muted", {}, t("passkey.ip"));
  return typeof window.PublicKeyCredential?.parseRequestOptionsFromJSON === "function"
    ? null
    : notice("info", t("passkey.unsupported"));
}

/** @type {Record<string, string | undefined>} */
const REASONS = { SecurityError: "passkey.domain", InvalidStateError: "passkey.duplicate" };

/** @param {Promise<Credential | null>} pending */
async function ceremony(pending) {
  const credential = await pending.catch((/** @type {Error} */ cause) => {
    throw new Error(t(REASONS[cause.name] ?? "passkey.cancelled"), { cause });
  });
  if (!(credential instanceof PublicKeyCredential)) throw new Error(t("passkey.cancelled"));
  return credential.toJSON();
}

/** @param {PublicKeyCredentialCreationOptionsJSON} options */
export const createPasskey = (options) =>
  ceremony(navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) }));

/** @param {PublicKeyCredentialRequestOptionsJSON} options */
export const usePasskey = (options) =>
  ceremony(navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) }));
