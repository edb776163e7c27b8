import type { Result } from "./results.js";
import type { Body } from "./routes.js";
import type { Transport } from "./transport.js";
export interface LinkOptions {
    /** Fails with `password_required` where neither this browser nor the password shows who asked for the link. */
    requireProof?: boolean;
}
type LinkRoute = "POST /v1/accounts/verify" | "POST /v1/accounts/confirm-email";
export declare function addresses(transport: Transport): {
    signUp: (body: Body<"POST /v1/accounts">) => Promise<Result<undefined>>;
    requestEmailChange: (body: Body<"POST /v1/me/email">) => Promise<Result<undefined>>;
    verifyEmail: (body: Body<LinkRoute>, { requireProof }?: LinkOptions) => Promise<Result<undefined>>;
    confirmEmail: (body: Body<LinkRoute>, { requireProof }?: LinkOptions) => Promise<Result<undefined>>;
    /** Whether this browser is waiting for such a link. If not, a page can ask for the password at once. */
    hasVerifier: () => Promise<boolean>;
};
export {};
