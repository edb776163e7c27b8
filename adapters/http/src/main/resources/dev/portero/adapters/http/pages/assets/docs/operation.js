import { el } from "../lib/dom.js";
import { t } from "../lib/language.js";
import { badge } from "../lib/widgets.js";
import { describe, member, resolve } from "./schema.js";

/** @type {Record<string, import("../lib/widgets.js").Tone>} */
const TONES = { get: "info", post: "good", put: "warn", patch: "warn", delete: "bad" };

/** @type {(spec: OpenApi.Document, message: OpenApi.Message) => HTMLElement[]} */
const bodies = (spec, { content = {} }) =>
  Object.entries(content).map(([type, { schema = {} }]) =>
    el("div", {}, el("code", {}, type), " ", describe(spec, schema)),
  );

/** @param {OpenApi.Operation["security"]} security */
function access(security) {
  if (!security.length) return "docs.open";
  return security.some((scheme) => Object.values(scheme).flat().includes("admin")) ? "docs.admin" : "docs.bearer";
}

/** @type {(spec: OpenApi.Document, operation: OpenApi.Operation) => HTMLElement} */
function details(spec, { description, security, parameters = [], requestBody, responses }) {
  const inputs = parameters
    .map((node) => resolve(spec, node))
    .map((input) =>
      member(spec, `${input.name} (${input.in})`, { description: input.description, ...input.schema }, input.required),
    );
  const answers = Object.entries(responses).map(([status, node]) => {
    const response = resolve(spec, node);
    return el(
      "details",
      { open: Number(status) < 300 },
      el("summary", {}, badge(Number(status) < 400 ? "good" : "bad", status), response.description),
      bodies(spec, response),
    );
  });
  return el(
    "div.stack",
    {},
    description && el("p", {}, description),
    el("p.muted", {}, t(access(security))),
    inputs.length > 0 && [el("h3", {}, t("docs.parameters")), el("ul.schema", {}, inputs)],
    requestBody && [el("h3", {}, t("docs.request")), bodies(spec, resolve(spec, requestBody))],
    el("h3", {}, t("docs.responses")),
    answers,
  );
}

/**
 * One line that unfolds. Its schemas are drawn only then.
 * @param {OpenApi.Document} spec
 * @param {OpenApi.Operation & {method: string, path: string}} operation
 */
export function operationView(spec, operation) {
  const { method, path, summary } = operation;
  const view = el(
    "details.operation",
    {},
    el(
      "summary",
      {},
      badge(TONES[method], method.toUpperCase()),
      el("code", {}, path),
      " ",
      el("span.muted", {}, summary),
    ),
  );
  view.addEventListener("toggle", () => view.append(details(spec, operation)), { once: true });
  return view;
}
