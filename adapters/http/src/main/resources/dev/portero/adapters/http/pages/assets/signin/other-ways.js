// The screens beside the password: registering, asking for mail, and the key file.
import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { form } from "../lib/form.js";
import { showCard } from "../lib/frame.js";
import { send } from "../lib/http.js";
import { t } from "../lib/language.js";
import { button, notice } from "../lib/widgets.js";

/** @typedef {import("./gate.js").Flow} Flow */
/** @typedef {import("../lib/form.js").Values} Values */

const REQUESTS = {
  reset: "v1/password-resets",
  link: "v1/sessions/email/request",
  verification: "v1/accounts/resend-verification",
  key: "v1/accounts/mail-key-file",
};

/** @param {Flow} flow */
const back = (flow) => button(t("signin.back"), () => flow.restart(), "quiet");

/** @type {(flow: Flow, kind: keyof typeof REQUESTS, address?: string, message?: Node) => void} */
export function showMailRequest(flow, kind, address, message) {
  /** @param {Values} values */
  async function action(values) {
    await send("POST", REQUESTS[kind], values);
    showCard(t("mail.check"), notice("good", t(kind === "key" ? "mail.key" : "mail.maybe", values)), back(flow));
  }
  showCard(
    t(`request.${kind}`),
    message,
    form({ fields: [fields.email({ value: address })], submit: t("mail.send"), action }),
    back(flow),
  );
}

/** @param {Flow} flow */
export function showRegistration(flow) {
  /** @param {Values} values */
  async function action(values) {
    await send("POST", "v1/accounts", values);
    showCard(t("mail.check"), notice("good", t("register.sent", { email: values.email })), back(flow));
  }
  const asked = [fields.name(), fields.email(), fields.newPassword({ label: t("password") })];
  showCard(t("register"), form({ fields: asked, submit: t("register"), action }), back(flow));
}

/** @param {Flow} flow */
export function showKeyFile(flow) {
  /** @param {Values} values */
  const action = async (values) => flow.finish(await send("POST", "v1/sessions/key-file", values));
  showCard(
    t("signin.key"),
    el("p.muted", {}, t("key.about")),
    form({ fields: [fields.email(), { name: "key", label: t("key"), type: "file" }], submit: t("signin"), action }),
    button(t("request.key"), () => showMailRequest(flow, "key"), "quiet"),
    back(flow),
  );
}
