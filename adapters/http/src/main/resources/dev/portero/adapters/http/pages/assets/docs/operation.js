import { el } from "../lib/dom.js";
import { t } from "../lib/language.js";
import { badge } from "../lib/widgets.js";
import { describe, member, resolve } from "./schema.js";

const TONES = { get: "info", post: "good", put: "warn", patch: "warn", delete: "bad" };

const bodies = (spec, { content = {} }) =>
  Object.entries(content).map(([type, { schema = {} }]) =>
    el("div", {}, el("code", {}, type), " ", describe(spec, schema)),
  );

function access(security) {
  if (!security.length) return "docs.open";
  return security.some((scheme) => Object.values(scheme).flat().includes("admin")) ? "docs.admin" : "docs.bearer";
}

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
      { open: status < 300 },
      el("summary", {}, badge(status < 400 ? "good" : "bad", status), response.description),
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
 * @param {object} spec
 * @param {{method: string, path: string, summary: string}} operation with the rest of OpenAPI's operation object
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
