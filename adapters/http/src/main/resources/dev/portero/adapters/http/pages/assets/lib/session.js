import { Problem, send } from "./http.js";
import { t } from "./language.js";
import { slot } from "./storage.js";

// The access token stays in memory. The refresh token outlives a reload, but not the tab.
const stored = slot("sessionStorage", "refresh");
let refreshToken = stored.get();
/** @type {string | undefined} */
let accessToken;
/** @type {Promise<void> | null} */
let refreshing;

/** @param {Partial<V1.Tokens>} tokens */
export function keep(tokens) {
  accessToken = tokens.access_token;
  refreshToken = tokens.refresh_token ?? null;
  stored.set(refreshToken);
}

// A duplicated tab has a copy of the refresh token, which would count as theft once this one has used it.
const tabs = new BroadcastChannel("portero.refresh");
tabs.addEventListener("message", (/** @type {MessageEvent<{retired: string, tokens: V1.Tokens}>} */ { data }) => {
  if (data.retired === refreshToken) keep(data.tokens);
});

export const hasSession = () => Boolean(refreshToken);

/** Forgets the session, and with a reload everything that the page showed of it. */
export function leave() {
  keep({});
  location.reload();
}

export async function signOut() {
  await api("DELETE", "sessions/current");
  history.replaceState(null, "", location.pathname);
  leave();
}

/** Parallel calls share one refresh, since each refresh retires the token that it was given. */
function refresh() {
  const retired = refreshToken;
  /** @param {Partial<V1.Tokens>} tokens */
  function share(tokens) {
    keep(tokens);
    tabs.postMessage({ retired, tokens });
  }
  refreshing ??= send("POST", "v1/sessions/refresh", { refresh_token: retired })
    .then(share, (/** @type {Problem} */ problem) => {
      if (problem.status !== 401) throw problem;
      leave();
      throw new Problem(401, { detail: t("error.session") });
    })
    .finally(() => {
      refreshing = null;
    });
  return refreshing;
}

/**
 * Calls /v1 as the signed-in user, and refreshes the access token when it has expired.
 * @template [Answer=object]
 * @param {string} method
 * @param {string} path under /v1/
 * @param {object} [body]
 * @returns {Promise<Answer>}
 */
export async function api(method, path, body) {
  /** @type {() => Promise<Answer>} */
  const attempt = () => send(method, `v1/${path}`, body, accessToken);
  if (!accessToken) await refresh();
  try {
    return await attempt();
  } catch (error) {
    if (Problem.of(error).code !== "unauthenticated") throw error;
    await refresh();
    return attempt();
  }
}
