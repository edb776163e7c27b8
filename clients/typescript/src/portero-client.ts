import { addresses } from "./addresses.js";
import { createPasskey } from "./passkeys.js";
import { type Arrival, arrive, type Departure, depart } from "./providers.js";
import type { Result } from "./results.js";
import type { Arguments, Body, Data, Route, Schemas, User } from "./routes.js";
import type { Listener } from "./session.js";
import { waysIn } from "./sign-in.js";
import { type Options, Transport } from "./transport.js";

export type { LinkOptions } from "./addresses.js";
export { supportsPasskeys } from "./passkeys.js";
export type { Arrival, Purpose } from "./providers.js";
export type { Challenge, Failed, Result, SignedIn, SignInResult } from "./results.js";
export type { Body, Data, Route, Schemas, User } from "./routes.js";
export type { Answer } from "./sign-in.js";
export type { TokenStorage } from "./storage.js";
export type { Options } from "./transport.js";

export type Client = ReturnType<typeof createClient>;

export function createClient(options: Options) {
  const transport = new Transport(options);
  const { session } = transport;
  const open =
    <R extends Route>(route: R) =>
    (body: Body<R>): Promise<Result<Data<R>>> =>
      transport.open(route, body);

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
    visitProvider: (provider: string, departure: Departure = {}): Promise<void> =>
      depart(transport.url, provider, departure),

    /** Once, if this page load is the way back from a provider. It also cleans the address bar. */
    providerArrival: (): Arrival | null => arrive(),

    async linkProvider({ proof }: Arrival, password?: string): Promise<Result<Schemas["Identity"]>> {
      return proof.status === "failed"
        ? proof
        : transport.call("POST /v1/me/identities", { body: { ...proof.data, password } });
    },

    /** Takes what `POST /v1/me/passkeys/options` gave. It is a step of its own, since some browsers want a fresh click for it. */
    async addPasskey(creation: Schemas["WebAuthnOptions"], name: string): Promise<Result<Schemas["RecoveryCodes"]>> {
      const made = await createPasskey(creation);
      return made.status === "failed"
        ? made
        : transport.call("POST /v1/me/passkeys", { body: { name, credential: made.data } });
    },

    /** Any route of /v1, as the signed-in user if there is one. */
    async call<R extends Route>(route: R, ...input: Arguments<R>): Promise<Result<Data<R>>> {
      const result = await transport.call(route, ...input);
      if (result.status === "ok" && (route === "GET /v1/me" || route === "PATCH /v1/me"))
        await session.update(result.data as User);
      if (result.status === "ok" && (route === "DELETE /v1/me" || route === "DELETE /v1/sessions/current"))
        await session.drop(true);
      return result;
    },

    /** As `fetch`, with the token for Portero and the named origins. After a 401 it refreshes, and tries once more. */
    fetch: (input: RequestInfo | URL, init?: RequestInit): Promise<Response> => transport.fetch(input, init),

    /** For what cannot go through `fetch`, such as a WebSocket. */
    accessToken: (): Promise<Result<string>> => session.accessToken(),

    /** As of the last sign-in, refresh or call of /v1/me. It asks nobody. */
    user: (): Promise<User | null> => session.user(),

    /** Calls the listener soon with the present user, and then at each change in any tab. Returns what stops that. */
    subscribe: (listener: Listener): (() => void) => session.subscribe(listener),

    /** Every tab is signed out, even if the result says that Portero could not be told. */
    signOut: (): Promise<Result<undefined>> => transport.signOut(),

    /** Drops the tokens from this storage, and leaves the session open. */
    forget: async (): Promise<void> => void (await session.drop(false)),
  };
}
