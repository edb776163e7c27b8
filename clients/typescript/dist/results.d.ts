import type { Schemas, User } from "./routes.js";
/** What goes wrong on this side of the wire. */
export type LocalCode = "network_error" | "unexpected_answer" | "passkey_cancelled" | "passkey_duplicate" | "passkey_wrong_domain";
export interface Failed {
    status: "failed";
    code: Schemas["ProblemCode"] | LocalCode;
    /** Fit to show. Portero's own are in the user's language. */
    detail: string;
    /** 0 where there was no answer. */
    httpStatus: number;
    errors: Schemas["FieldError"][];
    /** In seconds. */
    retryAfter?: number;
    /** With `password_required`: no password is right, and `claimAccount` sets one. */
    contested?: boolean;
}
export type Result<Data> = {
    status: "ok";
    data: Data;
} | Failed;
export type Challenge = {
    status: "challenge";
} & Schemas["Challenge"];
export type SignedIn = {
    status: "signed-in";
    user: User;
};
export type SignInResult = SignedIn | Challenge | Failed;
export declare function failure(code: Failed["code"], detail: string, httpStatus?: number): Failed;
/** Never throws. An answer that is not Portero's, such as a proxy's page, is `unexpected_answer`. */
export declare function resultOf<Data>(pending: Promise<Response>): Promise<Result<Data>>;
