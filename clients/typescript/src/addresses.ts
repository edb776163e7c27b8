// A link proves a mailbox. A verifier that stays in this browser shows that its reader also asked for it.
import { challengeOf, newVerifier } from "./pkce.js";
import type { Result } from "./results.js";
import type { Body } from "./routes.js";
import { inBrowser } from "./storage.js";
import type { Transport } from "./transport.js";

export interface LinkOptions {
  /** Fails with `password_required` where neither this browser nor the password shows who asked for the link. */
  requireProof?: boolean;
}

type LinkRoute = "POST /v1/accounts/verify" | "POST /v1/accounts/confirm-email";

export function addresses(transport: Transport) {
  const key = `portero.verifier ${transport.url}`;
  const stored = async () => (inBrowser && (await transport.deviceStorage.getItem(key))) || undefined;

  /** None on a server, which acts for many people, or on a plain HTTP page, which cannot hash. */
  async function challenge(): Promise<string | undefined> {
    if (!inBrowser || !crypto.subtle) return undefined;
    const verifier = (await stored()) ?? newVerifier();
    try {
      await transport.deviceStorage.setItem(key, verifier);
    } catch {
      // A full storage only means that the link asks for the password.
      return undefined;
    }
    return challengeOf(verifier);
  }

  const redeem =
    (route: LinkRoute) =>
    async (body: Body<LinkRoute>, { requireProof = false }: LinkOptions = {}): Promise<Result<undefined>> => {
      if (body.password || body.code_verifier) return transport.open(route, body);
      const code_verifier = (await stored()) ?? (requireProof ? newVerifier() : undefined);
      const result = await transport.open(route, { ...body, code_verifier });
      if (result.status === "ok" && code_verifier) await transport.deviceStorage.removeItem(key);
      const askedElsewhere = result.status === "failed" && result.code === "password_required" && !result.contested;
      return askedElsewhere && !requireProof ? transport.open(route, body) : result;
    };

  return {
    signUp: async (body: Body<"POST /v1/accounts">): Promise<Result<undefined>> =>
      transport.open("POST /v1/accounts", { ...body, code_challenge: body.code_challenge ?? (await challenge()) }),

    requestEmailChange: async (body: Body<"POST /v1/me/email">): Promise<Result<undefined>> =>
      transport.call("POST /v1/me/email", {
        body: { ...body, code_challenge: body.code_challenge ?? (await challenge()) },
      }),

    verifyEmail: redeem("POST /v1/accounts/verify"),
    confirmEmail: redeem("POST /v1/accounts/confirm-email"),

    /** Whether this browser is waiting for such a link. If not, a page can ask for the password at once. */
    hasVerifier: async (): Promise<boolean> => (await stored()) !== undefined,
  };
}
