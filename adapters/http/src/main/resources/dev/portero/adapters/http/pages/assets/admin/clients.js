import { ask } from "../lib/dialog.js";
import { el } from "../lib/dom.js";
import * as fields from "../lib/fields.js";
import { t } from "../lib/language.js";
import { api } from "../lib/portero.js";
import { changed } from "../lib/router.js";
import { urlOf } from "../lib/site.js";
import { pagedTable } from "../lib/table.js";
import { button, copyButton, facts, row } from "../lib/widgets.js";

/** @typedef {import("../lib/form.js").Values} Values */
/** @typedef {import("../lib/form.js").Field} Field */

/** @param {string} text */
const lines = (text) => text.split(/\s+/).filter(Boolean);

/** @type {(client?: V1.Client) => Field[]} */
const termFields = (client) => [
  {
    name: "redirect_uris",
    label: t("client.redirects"),
    hint: t("client.lines"),
    value: client?.redirect_uris.join("\n"),
    rows: 2,
    required: false,
  },
  {
    name: "post_logout_redirect_uris",
    label: t("client.afterLogout"),
    hint: t("client.afterLogout.hint"),
    value: client?.post_logout_redirect_uris.join("\n"),
    rows: 2,
    required: false,
  },
  {
    name: "backchannel_logout_uri",
    label: t("client.backchannel"),
    value: client?.backchannel_logout_uri ?? undefined,
    required: false,
  },
  {
    name: "consent",
    label: t("client.consent"),
    options: [
      ["false", t("no")],
      ["true", t("yes")],
    ],
    value: String(client?.consent ?? false),
  },
  {
    name: "role",
    label: t("client.role"),
    hint: t("client.role.hint"),
    value: client?.role ?? undefined,
    required: false,
  },
];

/** @param {Values} values */
const termsOf = ({ name, redirect_uris, post_logout_redirect_uris, backchannel_logout_uri, consent, role }) => ({
  name,
  redirect_uris: lines(redirect_uris),
  post_logout_redirect_uris: lines(post_logout_redirect_uris),
  backchannel_logout_uri,
  consent: consent === "true",
  service: Boolean(role.trim()),
  role,
});

/** @param {V1.Client | false} client */
async function showSecret(client) {
  if (!client) return;
  const { client_id, client_secret } = client;
  const content = [
    facts([
      [t("client.issuer"), el("code", {}, urlOf("").replace(/\/$/, ""))],
      [t("client.id"), el("code", {}, client_id)],
    ]),
    client_secret && [el("pre", {}, client_secret), row(copyButton(client_secret))],
  ];
  await ask({ title: client.name, text: client_secret && t("client.once"), content, submit: t("continue") });
  changed();
}

async function create() {
  /** @type {Field} */
  const kind = {
    name: "kind",
    label: t("client.kind"),
    options: [
      ["confidential", t("client.confidential")],
      ["public", t("client.public")],
    ],
  };
  /** @type {(values: Values) => Promise<V1.Client>} */
  const action = (values) => api("POST", "admin/clients", { ...termsOf(values), public: values.kind === "public" });
  await showSecret(
    await ask({
      title: t("client.new"),
      fields: [fields.name({ autocomplete: "off" }), kind, ...termFields()],
      submit: t("save"),
      action,
    }),
  );
}

/** @param {V1.Client} client */
function actions(client) {
  const path = `admin/clients/${client.client_id}`;
  /** @type {import("../lib/dialog.js").Question<object>} */
  const edit = {
    title: t("edit"),
    fields: [fields.name({ value: client.name, autocomplete: "off" }), ...termFields(client)],
    submit: t("save"),
    action: (values) => api("PATCH", path, termsOf(values)),
  };
  /** @type {import("../lib/dialog.js").Question<V1.Client>} */
  const rotate = {
    title: t("client.rotate"),
    fields: [
      {
        name: "overlap",
        label: t("client.overlap"),
        options: [
          ["86400", t("client.overlap.day")],
          ["0", t("client.overlap.none")],
        ],
      },
    ],
    action: (values) => api("POST", `${path}/rotate-secret`, values),
  };
  /** @type {import("../lib/dialog.js").Question<object>} */
  const remove = {
    title: t("remove"),
    text: t("client.delete.text", { name: client.name }),
    look: "danger",
    action: () => api("DELETE", path),
  };
  return row(
    button(t("edit"), async () => changed(await ask(edit))),
    !client.public && button(t("client.rotate"), async () => showSecret(await ask(rotate))),
    button(t("remove"), async () => changed(await ask(remove)), "danger"),
  );
}

/** @type {import("../lib/table.js").Columns<V1.Client>} */
const COLUMNS = [
  [t("name"), (client) => [client.name, el("small", {}, client.client_id)]],
  [
    t("client.kind"),
    (client) => [
      t(client.public ? "client.public" : "client.confidential"),
      client.role && el("small", {}, `${t("client.role")}: ${client.role}`),
    ],
  ],
  [t("client.redirects"), (client) => client.redirect_uris.map((uri) => el("small", {}, uri))],
  [t("actions"), actions],
];

export function clients() {
  return el(
    "div.card",
    {},
    el("p.muted", {}, t("clients.about")),
    row(button(t("client.new"), create, "primary")),
    pagedTable({ path: "admin/clients", list: "clients", columns: COLUMNS }),
  );
}
