import { download } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { form } from "../lib/form.js";
import { LANGUAGES, t } from "../lib/language.js";
import { api, portero, succeeded } from "../lib/portero.js";
import { changed } from "../lib/router.js";
import { badge, button, card } from "../lib/widgets.js";
import { guarded, setting } from "./setting.js";

/** There is no profile left to draw again. */
const afterDeletion = () => false;

const downloadData = async () => download("account.json", JSON.stringify(await api("GET", "me/data"), null, 2));

/** @param {import("../lib/form.js").Values} values */
const requestMove = async ({ email, password }) => succeeded(await portero.requestEmailChange({ email, password }));

export async function profile() {
  /** @type {V1.User} */
  const user = await api("GET", "me");
  /** @type {{suspended?: boolean}} */
  const { suspended } = user.recovery_email ? await api("GET", "me/recovery-email") : {};
  const address = fields.email({ label: t("email.new"), autocomplete: "email" });
  const recovery = { ...address, ...(suspended && { label: t("recovery"), value: user.recovery_email ?? "" }) };
  return [
    card(
      t("details"),
      form({
        fields: [
          fields.name({ value: user.name }),
          { name: "language", label: t("language.mail"), options: Object.entries(LANGUAGES), value: user.language },
        ],
        submit: t("save"),
        // An unchanged name is not sent, since that would merge a given name and a surname that are stored apart.
        action: async ({ name, language }) =>
          changed(await api("PATCH", "me", { language, name: name === user.name ? undefined : name })),
      }),
    ),
    card(
      t("addresses"),
      setting(
        t("email"),
        user.email,
        guarded(user, {
          label: t("email.change"),
          call: ["POST", "me/email"],
          send: requestMove,
          more: [address],
          done: t("email.sent"),
        }),
      ),
      setting(
        [t("recovery"), " ", suspended && badge("warn", t("recovery.suspended"))],
        suspended
          ? t("recovery.suspended.text", { email: user.recovery_email ?? "" })
          : (user.recovery_email ?? t("recovery.about")),
        guarded(user, { label: t("recovery.set"), call: ["PUT", "me/recovery-email"], more: [recovery] }),
        user.recovery_email &&
          guarded(user, { label: t("remove"), title: t("recovery"), call: ["DELETE", "me/recovery-email"] }),
      ),
    ),
    card(t("data"), setting(t("data.copy"), t("data.about"), button(t("download"), downloadData))),
    card(
      t("leaving"),
      setting(
        t("do.delete"),
        t("do.delete.text"),
        guarded(user, {
          label: t("do.delete"),
          text: t("do.delete.text"),
          call: ["DELETE", "me"],
          next: afterDeletion,
        }),
      ),
    ),
  ];
}
