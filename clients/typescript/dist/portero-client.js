// src/pkce.ts
function base64Url(bytes) {
  return btoa(String.fromCharCode(...bytes)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}
var newVerifier = () => base64Url(crypto.getRandomValues(new Uint8Array(32)));
async function challengeOf(verifier) {
  return base64Url(new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(verifier))));
}

// src/storage.ts
var inBrowser = typeof document === "object";
function defaultStorage() {
  try {
    if (inBrowser && localStorage) return localStorage;
  } catch {
  }
  const items = /* @__PURE__ */ new Map();
  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key)
  };
}
var queues = /* @__PURE__ */ new WeakMap();
async function exclusively(name, storage, work) {
  if (inBrowser && navigator.locks) return await navigator.locks.request(name, work);
  const turn = (queues.get(storage) ?? Promise.resolve()).then(work, work);
  queues.set(storage, turn);
  return turn;
}

// src/addresses.ts
function addresses(transport) {
  const key = `portero.verifier ${transport.url}`;
  const stored = async () => inBrowser && await transport.deviceStorage.getItem(key) || void 0;
  async function challenge() {
    if (!inBrowser || !crypto.subtle) return void 0;
    const verifier = await stored() ?? newVerifier();
    try {
      await transport.deviceStorage.setItem(key, verifier);
    } catch {
      return void 0;
    }
    return challengeOf(verifier);
  }
  const redeem = (route) => async (body, { requireProof = false } = {}) => {
    if (body.password || body.code_verifier) return transport.open(route, body);
    const code_verifier = await stored() ?? (requireProof ? newVerifier() : void 0);
    const result = await transport.open(route, { ...body, code_verifier });
    if (result.status === "ok" && code_verifier) await transport.deviceStorage.removeItem(key);
    const askedElsewhere = result.status === "failed" && result.code === "password_required" && !result.contested;
    return askedElsewhere && !requireProof ? transport.open(route, body) : result;
  };
  return {
    signUp: async (body) => transport.open("POST /v1/accounts", { ...body, code_challenge: body.code_challenge ?? await challenge() }),
    requestEmailChange: async (body) => transport.call("POST /v1/me/email", {
      body: { ...body, code_challenge: body.code_challenge ?? await challenge() }
    }),
    verifyEmail: redeem("POST /v1/accounts/verify"),
    confirmEmail: redeem("POST /v1/accounts/confirm-email"),
    /** Whether this browser is waiting for such a link. If not, a page can ask for the password at once. */
    hasVerifier: async () => await stored() !== void 0
  };
}

// src/results.ts
function failure(code, detail, httpStatus = 0) {
  return { status: "failed", code, detail, httpStatus, errors: [] };
}
async function resultOf(pending) {
  let response;
  let text;
  try {
    response = await pending;
    text = await response.text();
  } catch {
    return failure("network_error", "Portero cannot be reached.");
  }
  const unexpected = failure("unexpected_answer", "The answer is not Portero's.", response.status);
  let body;
  try {
    body = text ? JSON.parse(text) : void 0;
  } catch {
    return unexpected;
  }
  if (response.ok) return { status: "ok", data: body };
  const { code, detail, errors = [], contested } = body ?? {};
  if (!code || !detail) return unexpected;
  return {
    ...failure(code, detail, response.status),
    errors,
    retryAfter: Number(response.headers.get("Retry-After")) || void 0,
    ...contested && { contested }
  };
}

// src/passkeys.ts
var CODES = {
  SecurityError: "passkey_wrong_domain",
  InvalidStateError: "passkey_duplicate"
};
function supportsPasskeys() {
  return typeof globalThis.PublicKeyCredential?.parseRequestOptionsFromJSON === "function";
}
async function ceremony(run) {
  try {
    return { status: "ok", data: (await run()).toJSON() };
  } catch (error) {
    const { name, message } = error;
    return failure(CODES[name] ?? "passkey_cancelled", message);
  }
}
function createPasskey(options) {
  return ceremony(
    () => navigator.credentials.create({
      publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(
        options
      )
    })
  );
}
function getPasskey(options) {
  return ceremony(
    () => navigator.credentials.get({
      publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(
        options
      )
    })
  );
}

// src/providers.ts
var KEY = "portero.provider";
var ERRORS = /* @__PURE__ */ new Map([
  ["provider_declined", failure("provider_declined", "The sign-in was cancelled or refused at the provider.")],
  [
    "domain_not_allowed",
    failure("domain_not_allowed", "That provider is open only to verified addresses of certain domains.")
  ],
  ["invalid_state", failure("invalid_state", "That took too long, or is already finished. Start again.")]
]);
async function depart(portero, provider, { purpose = "sign-in", returnTo }) {
  const verifier = newVerifier();
  sessionStorage.setItem(KEY, JSON.stringify({ verifier, purpose, place: returnTo ? void 0 : location.href }));
  const query = new URLSearchParams({
    return_to: new URL(returnTo ?? location.pathname, location.href).href,
    code_challenge: await challengeOf(verifier)
  });
  location.assign(`${portero}/v1/providers/${encodeURIComponent(provider)}/start?${query}`);
}
function arrive() {
  const here = new URL(location.href);
  const [code, error] = [here.searchParams.get("code"), here.searchParams.get("error")];
  const stored = code || error ? sessionStorage.getItem(KEY) : null;
  if (!stored) return null;
  const { verifier, purpose, place } = JSON.parse(stored);
  sessionStorage.removeItem(KEY);
  for (const name of ["code", "error"]) here.searchParams.delete(name);
  history.replaceState(history.state, "", place ?? here);
  const refusal = ERRORS.get(error) ?? failure("provider_unavailable", "The provider is away or gave an answer that cannot be used.");
  return { purpose, proof: code ? { status: "ok", data: { code, code_verifier: verifier } } : refusal };
}

// src/sign-in.ts
function waysIn(transport) {
  const deviceKey = `portero.device ${transport.url}`;
  const device = async () => ({ device_token: await transport.deviceStorage.getItem(deviceKey) ?? void 0 });
  async function finish(result) {
    if (result.status === "failed") return result;
    if (!result.data?.refresh_token) return failure("unexpected_answer", "The answer is not Portero's.", 200);
    if (result.data.device_token) await transport.deviceStorage.setItem(deviceKey, result.data.device_token);
    await transport.session.begin(result.data);
    return { status: "signed-in", user: result.data.user };
  }
  async function proceed(result) {
    if (result.status === "ok" && result.data && "challenge" in result.data)
      return { status: "challenge", ...result.data };
    return finish(result);
  }
  return {
    async signIn({ email, password }) {
      return proceed(await transport.open("POST /v1/sessions", { email, password, ...await device() }));
    },
    /** For a passkey, this also asks the browser. */
    async answerChallenge({ challenge, passkey_options }, { trustDevice, ...answer }) {
      const passkey = answer.method === "passkey" ? await getPasskey(passkey_options) : void 0;
      if (passkey?.status === "failed") return passkey;
      return finish(
        await transport.open("POST /v1/sessions/challenge", {
          ...answer,
          challenge,
          credential: passkey?.data,
          trust_device: trustDevice
        })
      );
    },
    async signInWithPasskey() {
      const options = await transport.open("POST /v1/sessions/passkey/options");
      const passkey = options.status === "ok" ? await getPasskey(options.data) : options;
      return passkey.status === "failed" ? passkey : finish(await transport.open("POST /v1/sessions/passkey", { credential: passkey.data }));
    },
    async signInWithKeyFile(body) {
      return finish(await transport.open("POST /v1/sessions/key-file", body));
    },
    /** With the `token` of a mailed link, or with `email` and the mailed `code`. */
    async signInWithMail(body) {
      return finish(await transport.open("POST /v1/sessions/email", body));
    },
    async signInWithProvider({ proof }) {
      return proof.status === "failed" ? proof : proceed(await transport.open("POST /v1/sessions/provider", { ...proof.data, ...await device() }));
    }
  };
}

// src/session.ts
var MAX_EARLY_MILLIS = 3e4;
var sessionOf = (held) => held.refreshToken.split(".")[0] ?? "";
var generationOf = (held) => Number(held.refreshToken.split(".")[1]);
function toHeld({ access_token, refresh_token, expires_in, user }) {
  const lifetime = expires_in * 1e3;
  return {
    accessToken: access_token,
    refreshToken: refresh_token,
    refreshAt: Date.now() + lifetime - Math.min(MAX_EARLY_MILLIS, lifetime / 10),
    user
  };
}
var Session = class {
  #key;
  #storage;
  #exchange;
  #listeners = /* @__PURE__ */ new Map();
  #tabs;
  #refreshing;
  constructor(key, storage, exchange) {
    this.#key = key;
    this.#storage = storage;
    this.#exchange = exchange;
    if (inBrowser) {
      this.#tabs = new BroadcastChannel(key);
      this.#tabs.onmessage = ({ data }) => this.#hear(data);
      addEventListener("storage", () => this.#notify());
    }
  }
  async user() {
    return (await this.#read())?.user ?? null;
  }
  subscribe(listener) {
    this.#listeners.set(listener, void 0);
    void this.#notify();
    return () => void this.#listeners.delete(listener);
  }
  begin(tokens) {
    const held = toHeld(tokens);
    return this.#locked(() => this.#publish(sessionOf(held), held));
  }
  update(user) {
    return this.#locked(async (held) => {
      if (held?.user.id === user.id) await this.#publish(sessionOf(held), { ...held, user });
    });
  }
  /** With `everywhere`, also in tabs that have their own copy of it. Returns what was dropped. */
  drop(everywhere) {
    return this.#locked(async (held) => {
      await (held && everywhere ? this.#publish(sessionOf(held), null) : this.#write(null));
      return held;
    });
  }
  /** A token that is in date, and not the one that was just `refused`. */
  async accessToken(refused) {
    const held = await this.#read();
    if (!held) return signedOut();
    if (held.accessToken !== refused && Date.now() < held.refreshAt) return { status: "ok", data: held.accessToken };
    this.#refreshing ??= this.#locked((current) => this.#refresh(held, current)).finally(() => {
      this.#refreshing = void 0;
    });
    return this.#refreshing;
  }
  async #refresh(seen, held) {
    if (!held) return signedOut();
    if (held.refreshToken !== seen.refreshToken) return { status: "ok", data: held.accessToken };
    const result = await this.#exchange(held.refreshToken);
    if (result.status === "ok") {
      if (!result.data?.refresh_token) return failure("unexpected_answer", "The answer is not Portero's.", 200);
      await this.#publish(sessionOf(held), toHeld(result.data));
      return { status: "ok", data: result.data.access_token };
    }
    if (result.code !== "invalid_refresh_token") return result;
    await this.#publish(sessionOf(held), null);
    return signedOut();
  }
  /** A duplicated tab has a copy in its sessionStorage, whose use after a refresh here would count as theft. */
  #hear({ session, held: theirs }) {
    return this.#locked(async (ours) => {
      if (ours && sessionOf(ours) === session && (!theirs || generationOf(theirs) > generationOf(ours)))
        await this.#write(theirs);
      else await this.#notify();
    });
  }
  #locked(work) {
    return exclusively(this.#key, this.#storage, async () => work(await this.#read()));
  }
  async #read() {
    const text = await this.#storage.getItem(this.#key);
    try {
      const held = JSON.parse(text ?? "null");
      return typeof held?.refreshToken === "string" && held.user ? held : null;
    } catch {
      return null;
    }
  }
  async #publish(session, held) {
    await this.#write(held);
    this.#tabs?.postMessage({ session, held });
  }
  async #write(held) {
    await (held ? this.#storage.setItem(this.#key, JSON.stringify(held)) : this.#storage.removeItem(this.#key));
    await this.#notify();
  }
  async #notify() {
    const user = await this.user();
    const now = JSON.stringify(user);
    for (const [listener, told] of this.#listeners) {
      if (told === now) continue;
      this.#listeners.set(listener, now);
      queueMicrotask(() => this.#listeners.has(listener) && listener(user));
    }
  }
};
function signedOut() {
  return failure("unauthenticated", "Nobody is signed in.", 401);
}

// src/transport.ts
var REFRESH_MILLIS = 2e4;
var Transport = class {
  url;
  session;
  deviceStorage;
  #origins;
  #language;
  constructor({ url, origins = [], storage = defaultStorage(), deviceStorage = storage, language }) {
    this.url = new URL(url, inBrowser ? location.href : void 0).href.replace(/\/+$/, "");
    this.deviceStorage = deviceStorage;
    this.#origins = new Set([this.url, ...origins].map((named) => new URL(named).origin));
    this.#origins.delete("null");
    this.#language = language;
    this.session = new Session(`portero.session ${this.url}`, storage, (token) => this.#refresh(token));
  }
  /** For a route that takes no token. */
  open(route, body) {
    return resultOf(fetch(this.#request(route, { body })));
  }
  call(route, ...[input]) {
    return resultOf(this.fetch(this.#request(route, input ?? {})));
  }
  /** Drops the tokens first, so that they are gone even if Portero never answers. */
  async signOut() {
    const held = await this.session.drop(true);
    if (!held) return { status: "ok", data: void 0 };
    const end = (token) => this.#briefly(withToken(this.#request("DELETE /v1/sessions/current", {}), token));
    const result = await end(held.accessToken);
    if (result.status === "ok" || result.code !== "unauthenticated") return result;
    const renewed = await this.#refresh(held.refreshToken);
    if (renewed.status === "ok") return end(renewed.data?.access_token);
    return renewed.code === "invalid_refresh_token" ? { status: "ok", data: void 0 } : renewed;
  }
  #refresh(refresh_token) {
    return this.#briefly(this.#request("POST /v1/sessions/refresh", { body: { refresh_token } }));
  }
  #briefly(request) {
    return resultOf(fetch(request, { signal: AbortSignal.timeout(REFRESH_MILLIS) }));
  }
  async fetch(input, init) {
    const request = new Request(typeof input === "string" && !inBrowser ? new URL(input, `${this.url}/`) : input, init);
    if (!this.#origins.has(new URL(request.url).origin) || request.headers.has("Authorization")) return fetch(request);
    const asker = await this.session.user();
    const first = await this.session.accessToken();
    if (first.status === "failed") return first.code === "unauthenticated" ? fetch(request) : inPlaceOf(first);
    const answer = await fetch(withToken(request.clone(), first.data));
    if (!await this.#refusesToken(request, answer)) return answer;
    const second = await this.session.accessToken(first.data);
    if (second.status === "failed" && second.code === "unauthenticated") return answer;
    if ((await this.session.user())?.id !== asker?.id) return answer;
    void answer.body?.cancel();
    return second.status === "ok" ? fetch(withToken(request, second.data)) : inPlaceOf(second);
  }
  /** Portero also says 401 of a wrong code, which must not be sent twice. */
  async #refusesToken(request, answer) {
    if (answer.status !== 401) return false;
    if (!request.url.startsWith(`${this.url}/v1/`)) return true;
    const result = await resultOf(Promise.resolve(answer.clone()));
    return result.status === "failed" && (result.code === "unauthenticated" || result.code === "unexpected_answer");
  }
  #request(route, { path = {}, query = {}, body }) {
    const [method, template = ""] = route.split(" ");
    const url = new URL(this.url + template.replace(/\{(\w+)}/g, (_, name) => segment(path[name])));
    for (const [name, value] of Object.entries(query)) if (value != null) url.searchParams.set(name, String(value));
    const headers = new Headers(body === void 0 ? {} : { "Content-Type": "application/json" });
    if (this.#language) headers.set("Accept-Language", this.#language);
    return new Request(url, { method, headers, body: JSON.stringify(body) });
  }
};
function segment(value) {
  return encodeURIComponent(String(value).replace(/^\.*$/, "-"));
}
function withToken(request, token) {
  request.headers.set("Authorization", `Bearer ${token}`);
  return request;
}
function inPlaceOf({ code, detail, httpStatus, retryAfter }) {
  if (code === "network_error") throw new TypeError(detail);
  const status = httpStatus >= 500 || httpStatus === 429 ? httpStatus : 503;
  return Response.json(
    { status, code, detail },
    { status, headers: retryAfter ? { "Retry-After": String(retryAfter) } : {} }
  );
}

// src/portero-client.ts
function createClient(options) {
  const transport = new Transport(options);
  const { session } = transport;
  const open = (route) => (body) => transport.open(route, body);
  return {
    ...waysIn(transport),
    ...addresses(transport),
    resendVerification: open("POST /v1/accounts/resend-verification"),
    requestPasswordReset: open("POST /v1/password-resets"),
    requestSignInMail: open("POST /v1/sessions/email/request"),
    requestKeyFile: open("POST /v1/accounts/mail-key-file"),
    claimAccount: open("POST /v1/accounts/claim"),
    acceptInvitation: open("POST /v1/accounts/accept-invitation"),
    confirmRecoveryEmail: open("POST /v1/accounts/confirm-recovery-email"),
    resetPassword: open("POST /v1/password-resets/confirm"),
    /** Leaves this page for the provider's. */
    visitProvider: (provider, departure = {}) => depart(transport.url, provider, departure),
    /** Once, if this page load is the way back from a provider. It also cleans the address bar. */
    providerArrival: () => arrive(),
    async linkProvider({ proof }, password) {
      return proof.status === "failed" ? proof : transport.call("POST /v1/me/identities", { body: { ...proof.data, password } });
    },
    /** Takes what `POST /v1/me/passkeys/options` gave. It is a step of its own, since some browsers want a fresh click for it. */
    async addPasskey(creation, name) {
      const made = await createPasskey(creation);
      return made.status === "failed" ? made : transport.call("POST /v1/me/passkeys", { body: { name, credential: made.data } });
    },
    /** Any route of /v1, as the signed-in user if there is one. */
    async call(route, ...input) {
      const result = await transport.call(route, ...input);
      if (result.status === "ok" && (route === "GET /v1/me" || route === "PATCH /v1/me"))
        await session.update(result.data);
      if (result.status === "ok" && (route === "DELETE /v1/me" || route === "DELETE /v1/sessions/current"))
        await session.drop(true);
      return result;
    },
    /** As `fetch`, with the token for Portero and the named origins. After a 401 it refreshes, and tries once more. */
    fetch: (input, init) => transport.fetch(input, init),
    /** For what cannot go through `fetch`, such as a WebSocket. */
    accessToken: () => session.accessToken(),
    /** As of the last sign-in, refresh or call of /v1/me. It asks nobody. */
    user: () => session.user(),
    /** Calls the listener soon with the present user, and then at each change in any tab. Returns what stops that. */
    subscribe: (listener) => session.subscribe(listener),
    /** Every tab is signed out, even if the result says that Portero could not be told. */
    signOut: () => transport.signOut(),
    /** Drops the tokens from this storage, and leaves the session open. */
    forget: async () => void await session.drop(false)
  };
}
export {
  createClient,
  supportsPasskeys
};
