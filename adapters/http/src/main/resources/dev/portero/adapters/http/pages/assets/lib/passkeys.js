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
  return window.PublicKeyCredential?.parseRequestOptionsFromJSON ? null : notice("info", t("passkey.unsupported"));
}

async function ceremony(pending) {
  try {
    return (await pending).toJSON();
  } catch (cause) {
    const known = { SecurityError: "passkey.domain", InvalidStateError: "passkey.duplicate" };
    throw new Error(t(known[cause.name] ?? "passkey.cancelled"), { cause });
  }
}

/** @param {object} options in WebAuthn's JSON form, as is the result */
export const createPasskey = (options) =>
  ceremony(navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(options) }));

/** @param {object} options in WebAuthn's JSON form, as is the result */
export const usePasskey = (options) =>
  ceremony(navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(options) }));
