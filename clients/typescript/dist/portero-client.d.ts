import { type Arrival, type Departure } from "./providers.js";
import type { Result } from "./results.js";
import type { Arguments, Body, Data, Route, Schemas, User } from "./routes.js";
import type { Listener } from "./session.js";
import { type Options } from "./transport.js";
export type { LinkOptions } from "./addresses.js";
export { supportsPasskeys } from "./passkeys.js";
export type { Arrival, Purpose } from "./providers.js";
export type { Challenge, Failed, Result, SignedIn, SignInResult } from "./results.js";
export type { Body, Data, Route, Schemas, User } from "./routes.js";
export type { Answer } from "./sign-in.js";
export type { TokenStorage } from "./storage.js";
export type { Options } from "./transport.js";
export type Client = ReturnType<typeof createClient>;
export declare function createClient(options: Options): {
    resendVerification: (body: {
        email: import("../schema.js").components["schemas"]["Email"];
        captcha?: import("../schema.js").components["schemas"]["Captcha"];
    }) => Promise<Result<undefined>>;
    requestPasswordReset: (body: {
        email: import("../schema.js").components["schemas"]["Email"];
        captcha?: import("../schema.js").components["schemas"]["Captcha"];
    }) => Promise<Result<undefined>>;
    requestSignInMail: (body: {
        email: import("../schema.js").components["schemas"]["Email"];
        captcha?: import("../schema.js").components["schemas"]["Captcha"];
        delivery?: "link" | "code";
    }) => Promise<Result<undefined>>;
    requestKeyFile: (body: {
        email: import("../schema.js").components["schemas"]["Email"];
        captcha?: import("../schema.js").components["schemas"]["Captcha"];
    }) => Promise<Result<undefined>>;
    claimAccount: (body: {
        token: import("../schema.js").components["schemas"]["Secret"];
        password: import("../schema.js").components["schemas"]["NewPassword"];
        name?: import("../schema.js").components["schemas"]["Name"];
    }) => Promise<Result<undefined>>;
    acceptInvitation: (body: {
        token: import("../schema.js").components["schemas"]["Secret"];
        password: import("../schema.js").components["schemas"]["NewPassword"];
    }) => Promise<Result<undefined>>;
    confirmRecoveryEmail: (body: {
        token: import("../schema.js").components["schemas"]["Secret"];
    }) => Promise<Result<undefined>>;
    resetPassword: (body: {
        token: import("../schema.js").components["schemas"]["Secret"];
        password: import("../schema.js").components["schemas"]["NewPassword"];
    }) => Promise<Result<undefined>>;
    /** Leaves this page for the provider's. */
    visitProvider: (provider: string, departure?: Departure) => Promise<void>;
    /** Once, if this page load is the way back from a provider. It also cleans the address bar. */
    providerArrival: () => Arrival | null;
    linkProvider({ proof }: Arrival, password?: string): Promise<Result<Schemas["Identity"]>>;
    /** Takes what `POST /v1/me/passkeys/options` gave. It is a step of its own, since some browsers want a fresh click for it. */
    addPasskey(creation: Schemas["WebAuthnOptions"], name: string): Promise<Result<Schemas["RecoveryCodes"]>>;
    /** Any route of /v1, as the signed-in user if there is one. */
    call<R extends Route>(route: R, ...input: Arguments<R>): Promise<Result<Data<R>>>;
    /** As `fetch`, with the token for Portero and the named origins. After a 401 it refreshes, and tries once more. */
    fetch: (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>;
    /** For what cannot go through `fetch`, such as a WebSocket. */
    accessToken: () => Promise<Result<string>>;
    /** As of the last sign-in, refresh or call of /v1/me. It asks nobody. */
    user: () => Promise<User | null>;
    /** Calls the listener soon with the present user, and then at each change in any tab. Returns what stops that. */
    subscribe: (listener: Listener) => (() => void);
    /** Every tab is signed out, even if the result says that Portero could not be told. */
    signOut: () => Promise<Result<undefined>>;
    /** Drops the tokens from this storage, and leaves the session open. */
    forget: () => Promise<void>;
    signUp: (body: Body<"POST /v1/accounts">) => Promise<Result<undefined>>;
    requestEmailChange: (body: Body<"POST /v1/me/email">) => Promise<Result<undefined>>;
    verifyEmail: (body: Body<"POST /v1/accounts/verify" | "POST /v1/accounts/confirm-email">, { requireProof }?: import("./addresses.js").LinkOptions) => Promise<Result<undefined>>;
    confirmEmail: (body: Body<"POST /v1/accounts/verify" | "POST /v1/accounts/confirm-email">, { requireProof }?: import("./addresses.js").LinkOptions) => Promise<Result<undefined>>;
    hasVerifier: () => Promise<boolean>;
    signIn({ email, password }: {
        email: string;
        password: string;
    }): Promise<import("./results.js").SignInResult>;
    answerChallenge({ challenge, passkey_options }: import("./results.js").Challenge, { trustDevice, ...answer }: import("./sign-in.js").Answer): Promise<import("./results.js").SignedIn | import("./results.js").Failed>;
    signInWithPasskey(): Promise<import("./results.js").SignedIn | import("./results.js").Failed>;
    signInWithKeyFile(body: Body<"POST /v1/sessions/key-file">): Promise<import("./results.js").SignedIn | import("./results.js").Failed>;
    signInWithMail(body: Body<"POST /v1/sessions/email">): Promise<import("./results.js").SignedIn | import("./results.js").Failed>;
    signInWithProvider({ proof }: Arrival): Promise<import("./results.js").SignInResult>;
};
