import { el } from "../lib/dom.js";
import { t } from "../lib/language.js";

const LIMITS = ["format", "minLength", "maxLength", "minimum", "maximum", "default"];

/**
 * Follows a `$ref`. What stands beside it narrows what it refers to.
 * @template {OpenApi.Referring} Part
 * @param {OpenApi.Document} spec
 * @param {Part & Pick<OpenApi.Schema, "properties">} node
 * @returns {Part & Pick<OpenApi.Schema, "properties">}
 */
export function resolve(spec, node) {
  if (!node.$ref) return node;
  const keys = node.$ref.split("/").slice(1);
  const target = resolve(
    spec,
    /** @type {typeof node} */ (keys.reduce((parent, key) => Reflect.get(parent, key), /** @type {object} */ (spec))),
  );
  const properties = { ...target.properties };
  for (const [name, narrower] of Object.entries(node.properties ?? {})) {
    properties[name] = { ...resolve(spec, properties[name] ?? {}), ...narrower };
  }
  return { ...target, ...node, $ref: undefined, properties };
}

/**
 * A schema as its type, its limits and a nested list of its parts.
 * @type {(spec: OpenApi.Document, node: OpenApi.Schema) => import("../lib/dom.js").Content}
 */
export function describe(spec, node) {
  const schema = resolve(spec, node);
  const values = "const" in schema ? [schema.const] : schema.enum;
  const notes = [
    (values?.map((value) => JSON.stringify(value)) ?? [schema.type ?? []].flat()).join(" | "),
    ...LIMITS.filter((limit) => limit in schema).map((limit) => `${limit}: ${schema[limit]}`),
    schema.description,
  ];
  const parts = [
    ...Object.entries(schema.properties ?? {}).map(([name, part]) =>
      member(spec, name, part, schema.required?.includes(name)),
    ),
    ...(schema.items ? [member(spec, "[ ]", schema.items)] : []),
    ...(schema.oneOf ?? schema.anyOf ?? []).map((part) => member(spec, t("docs.either"), part)),
    ...(schema.allOf ?? []).map((part) => member(spec, "+", part)),
  ];
  return [el("small", {}, notes.filter(Boolean).join(" · ")), parts.length > 0 && el("ul.schema", {}, parts)];
}

/** @type {(spec: OpenApi.Document, name: string, schema: OpenApi.Schema, required?: boolean) => HTMLElement} */
export const member = (spec, name, schema, required) =>
  el("li", {}, el("code", {}, name, required && "*"), " ", describe(spec, schema));
