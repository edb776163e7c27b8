import { type Failed, type Result, resultOf } from "./results.js";
import type { Arguments, Body, Data, Route, Schemas } from "./routes.js";
import { Session } from "./session.js";
import { defaultStorage, inBrowser, type TokenStorage } from "./storage.js";

export interface Options {
  /** Portero's `server.public-url`. */
  url: string;
  /** Further origins that `fetch` gives the token to, such as your API's. */
  origins?: string[];
  /** Where the tokens are kept. By default `localStorage`, and memory outside a browser. */
  storage?: TokenStorage;
  /** Where a trusted device's token and the verifier for mailed links are kept, which outlast a session. By default the same. */
  deviceStorage?: TokenStorage;
  /** For Portero's messages and mail. By default the browser's. */
  language?: string;
}

/** A refresh holds up every tab, so it must end. */
const REFRESH_MILLIS = 20_000;

interface Parts {
  path?: Record<string, string | number>;
  query?: Record<string, unknown>;
  body?: unknown;
}

/** Requests to Portero and to the named origins, with the token where it belongs. */
export class Transport {
  readonly url: string;
  readonly session: Session;
  readonly deviceStorage: TokenStorage;
  readonly #origins: Set<string>;
  readonly #language?: string;

  constructor({ url, origins = [], storage = defaultStorage(), deviceStorage = storage, language }: Options) {
    this.url = new URL(url, inBrowser ? location.href : undefined).href.replace(/\/+$/, "");
    this.deviceStorage = deviceStorage;
    this.#origins = new Set([this.url, ...origins].map((named) => new URL(named).origin));
    this.#origins.delete("null");
    this.#language = language;
    this.session = new Session(`portero.session ${this.url}`, storage, (token) => this.#refresh(token));
  }

  /** For a route that takes no token. */
  open<R extends Route>(route: R, body?: Body<R>): Promise<Result<Data<R>>> {
    return resultOf(fetch(this.#request(route, { body })));
  }

  call<R extends Route>(route: R, ...[input]: Arguments<R>): Promise<Result<Data<R>>> {
    return resultOf(this.fetch(this.#request(route, (input ?? {}) as Parts)));
  }

  /** Drops the tokens first, so that they are gone even if Portero never answers. */
  async signOut(): Promise<Result<undefined>> {
    const held = await this.session.drop(true);
    if (!held) return { status: "ok", data: undefined };
    const end = (token: string) =>
      this.#briefly<undefined>(withToken(this.#request("DELETE /v1/sessions/current", {}), token));
    const result = await end(held.accessToken);
    if (result.status === "ok" || result.code !== "unauthenticated") return result;
    const renewed = await this.#refresh(held.refreshToken);
    if (renewed.status === "ok") return end(renewed.data?.access_token);
    return renewed.code === "invalid_refresh_token" ? { status: "ok", data: undefined } : renewed;
  }

  #refresh(refresh_token: string): Promise<Result<Schemas["Tokens"]>> {
    return this.#briefly(this.#request("POST /v1/sessions/refresh", { body: { refresh_token } }));
  }

  #briefly<T>(request: Request): Promise<Result<T>> {
    return resultOf(fetch(request, { signal: AbortSignal.timeout(REFRESH_MILLIS) }));
  }

  async fetch(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    const request = new Request(typeof input === "string" && !inBrowser ? new URL(input, `${this.url}/`) : input, init);
    if (!this.#origins.has(new URL(request.url).origin) || request.headers.has("Authorization")) return fetch(request);
    const asker = await this.session.user();
    const first = await this.session.accessToken();
    if (first.status === "failed") return first.code === "unauthenticated" ? fetch(request) : inPlaceOf(first);
    const answer = await fetch(withToken(request.clone(), first.data));
    if (!(await this.#refusesToken(request, answer))) return answer;
    const second = await this.session.accessToken(first.data);
    if (second.status === "failed" && second.code === "unauthenticated") return answer;
    // Someone else may have signed in meanwhile, and the request is not theirs.
    if ((await this.session.user())?.id !== asker?.id) return answer;
    void answer.body?.cancel();
    return second.status === "ok" ? fetch(withToken(request, second.data)) : inPlaceOf(second);
  }

  /** Portero also says 401 of a wrong code, which must not be sent twice. */
  async #refusesToken(request: Request, answer: Response): Promise<boolean> {
    if (answer.status !== 401) return false;
    if (!request.url.startsWith(`${this.url}/v1/`)) return true;
    const result = await resultOf(Promise.resolve(answer.clone()));
    return result.status === "failed" && (result.code === "unauthenticated" || result.code === "unexpected_answer");
  }

  #request(route: Route, { path = {}, query = {}, body }: Parts): Request {
    const [method, template = ""] = route.split(" ");
    const url = new URL(this.url + template.replace(/\{(\w+)}/g, (_, name: string) => segment(path[name])));
    for (const [name, value] of Object.entries(query)) if (value != null) url.searchParams.set(name, String(value));
    const headers = new Headers(body === undefined ? {} : { "Content-Type": "application/json" });
    if (this.#language) headers.set("Accept-Language", this.#language);
    return new Request(url, { method, headers, body: JSON.stringify(body) });
  }
}

/** An id of dots would climb to another route. */
function segment(value: string | number | undefined): string {
  return encodeURIComponent(String(value).replace(/^\.*$/, "-"));
}

function withToken(request: Request, token: string): Request {
  request.headers.set("Authorization", `Bearer ${token}`);
  return request;
}

/** A refresh that failed for now fails the request in the same way, and never with a 401, which would read as a sign-out. */
function inPlaceOf({ code, detail, httpStatus, retryAfter }: Failed): Response {
  if (code === "network_error") throw new TypeError(detail);
  const status = httpStatus >= 500 || httpStatus === 429 ? httpStatus : 503;
  return Response.json(
    { status, code, detail },
    { status, headers: retryAfter ? { "Retry-After": String(retryAfter) } : {} },
  );
}
