// The trip to another provider and back. The verifier waits in this tab, so a code is of no use anywhere else.
import { challengeOf, newVerifier } from "./pkce.js";
import { type Failed, failure, type Result } from "./results.js";

export type Purpose = "sign-in" | "link";

/** What a page holds when the browser has come back. */
export interface Arrival {
  purpose: Purpose;
  proof: Result<{ code: string; code_verifier: string }>;
}

export interface Departure {
  purpose?: Purpose;
  /** By default this page, whose query and fragment are put back afterwards. */
  returnTo?: string;
}

const KEY = "portero.provider";

/** The address bar is anyone's to write, so only these codes are taken from it. */
const ERRORS = new Map<string | null, Failed>([
  ["provider_declined", failure("provider_declined", "The sign-in was cancelled or refused at the provider.")],
  [
    "domain_not_allowed",
    failure("domain_not_allowed", "That provider is open only to verified addresses of certain domains."),
  ],
  ["invalid_state", failure("invalid_state", "That took too long, or is already finished. Start again.")],
]);

export async function depart(
  portero: string,
  provider: string,
  { purpose = "sign-in", returnTo }: Departure,
): Promise<void> {
  const verifier = newVerifier();
  sessionStorage.setItem(KEY, JSON.stringify({ verifier, purpose, place: returnTo ? undefined : location.href }));
  const query = new URLSearchParams({
    return_to: new URL(returnTo ?? location.pathname, location.href).href,
    code_challenge: await challengeOf(verifier),
  });
  location.assign(`${portero}/v1/providers/${encodeURIComponent(provider)}/start?${query}`);
}

export function arrive(): Arrival | null {
  const here = new URL(location.href);
  const [code, error] = [here.searchParams.get("code"), here.searchParams.get("error")];
  const stored = code || error ? sessionStorage.getItem(KEY) : null;
  if (!stored) return null;
  const { verifier, purpose, place }: { verifier: string; purpose: Purpose; place?: string } = JSON.parse(stored);
  sessionStorage.removeItem(KEY);
  for (const name of ["code", "error"]) here.searchParams.delete(name);
  history.replaceState(history.state, "", place ?? here);
  const refusal =
    ERRORS.get(error) ?? failure("provider_unavailable", "The provider is away or gave an answer that cannot be used.");
  return { purpose, proof: code ? { status: "ok", data: { code, code_verifier: verifier } } : refusal };
}
