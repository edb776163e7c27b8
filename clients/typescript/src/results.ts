import type { Schemas, User } from "./routes.js";

/** What goes wrong on this side of the wire. */
export type LocalCode =
  "network_error" | "unexpected_answer" | "passkey_cancelled" | "passkey_duplicate" | "passkey_wrong_domain";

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

export type Result<Data> = { status: "ok"; data: Data } | Failed;

export type Challenge = { status: "challenge" } & Schemas["Challenge"];

export type SignedIn = { status: "signed-in"; user: User };

export type SignInResult = SignedIn | Challenge | Failed;

export function failure(code: Failed["code"], detail: string, httpStatus = 0): Failed {
  return { status: "failed", code, detail, httpStatus, errors: [] };
}

/** Never throws. An answer that is not Portero's, such as a proxy's page, is `unexpected_answer`. */
export async function resultOf<Data>(pending: Promise<Response>): Promise<Result<Data>> {
  let response: Response;
  let text: string;
  try {
    response = await pending;
    text = await response.text();
  } catch {
    return failure("network_error", "Portero cannot be reached.");
  }
  const unexpected = failure("unexpected_answer", "The answer is not Portero's.", response.status);
  let body: unknown;
  try {
    body = text ? JSON.parse(text) : undefined;
  } catch {
    return unexpected;
  }
  if (response.ok) return { status: "ok", data: body as Data };
  const { code, detail, errors = [], contested } = (body ?? {}) as Partial<Schemas["Problem"]>;
  if (!code || !detail) return unexpected;
  return {
    ...failure(code, detail, response.status),
    errors,
    retryAfter: Number(response.headers.get("Retry-After")) || undefined,
    ...(contested && { contested }),
  };
}
