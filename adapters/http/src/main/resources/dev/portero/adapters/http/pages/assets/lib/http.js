import { language, t } from "./language.js";
import { urlOf } from "./site.js";

/** A refused request, from a problem of /v1 or from the error of a compatible API. */
export class Problem extends Error {
  /**
   * @param {number} status 0 where there was no answer
   * @param {{code?: string, detail?: string, message?: string, error?: string, errors?: V1.Flaw[] | Record<string, string[]>}} body
   */
  constructor(status, { code, detail, message, error, errors = [] }) {
    super(detail ?? message ?? error ?? t("failure.unexpected_answer"));
    this.status = status;
    this.code = code;
    /** @type {V1.Flaw[]} */
    this.flaws = Array.isArray(errors)
      ? errors
      : Object.entries(errors).map(([field, [first]]) => ({ field, detail: first }));
  }

  /** @param {unknown} error whatever was thrown */
  static of(error) {
    return error instanceof Problem
      ? error
      : new Problem(0, { detail: error instanceof Error ? error.message : undefined });
  }
}

/**
 * For what the client does not cover: the compatible APIs and the documents.
 * @template [Answer=object]
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 * @returns {Promise<Answer>} the answer's JSON, or an empty object
 * @throws {Problem}
 */
export async function send(method, path, body) {
  /** @type {Record<string, string>} */
  const headers = { "Accept-Language": language, "Content-Type": "application/json" };
  const response = await fetch(urlOf(path), { method, headers, body: JSON.stringify(body) }).catch(() => {
    throw new Problem(0, { detail: t("failure.network_error") });
  });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok) throw new Problem(response.status, answer);
  return answer;
}

/** @param {Record<string, string | number | null | undefined>} values the empty ones are left out */
export const queryOf = (values) =>
  `?${new URLSearchParams(Object.entries(values).flatMap(([name, value]) => (value ? [[name, String(value)]] : [])))}`;
