// The fields that several forms share, with the attributes that password managers go by.
import { t } from "./language.js";

/** @typedef {(changes?: Partial<import("./form.js").Field>) => import("./form.js").Field} FieldMaker */

const VERBATIM = { autocapitalize: "none", spellcheck: "false" };

/**
 * Not `type="email"`, with which browsers refuse international addresses.
 * @type {FieldMaker}
 */
export const email = (changes) => ({
  name: "email",
  label: t("email"),
  inputmode: "email",
  autocomplete: "username",
  ...VERBATIM,
  ...changes,
});

/**
 * Tells a password manager whose password a form is about.
 * @param {string} value
 */
export const owner = (value) => email({ name: "username", value, hidden: true, required: false });

/** @type {FieldMaker} */
export const name = (changes) => ({ name: "name", label: t("name"), autocomplete: "name", ...changes });

/** @type {FieldMaker} */
export const password = (changes) => ({
  name: "password",
  label: t("password"),
  type: "password",
  autocomplete: "current-password",
  ...changes,
});

/** @type {FieldMaker} */
export const newPassword = (changes) =>
  password({ label: t("password.new"), hint: t("password.hint"), autocomplete: "new-password", ...changes });

/** @type {FieldMaker} */
export const code = (changes) => ({
  name: "code",
  label: t("code"),
  inputmode: "numeric",
  autocomplete: "one-time-code",
  ...VERBATIM,
  ...changes,
});
