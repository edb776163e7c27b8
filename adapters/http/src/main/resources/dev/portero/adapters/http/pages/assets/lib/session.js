import { t } from "./language.js";
import { Problem, send } from "./http.js";
import { slot } from "./storage.js";

// The access token stays in memory. The refresh token outlives a reload, but not the tab.
const stored = slot("sessionStorage", "refresh");
let refreshToken = stored.get();
let accessToken;
let refreshing;

/** @param {{access_token?: string, refresh_token?: string}} tokens */
export function keep(tokens) {
  accessToken = tokens.access_token;
  refreshToken = tokens.refresh_token;
  stored.set(refreshToken);
}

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
  refreshing ??= send("POST", "v1/sessions/refresh", { refresh_token: refreshToken })
    .then(keep, (problem) => {
      if (problem.status !== 401) throw problem;
      leave();
      throw new Problem(401, { detail: t("error.session") });
    })
    .finally(() => (refreshing = null));
  return refreshing;
}

/**
 * Calls /v1 as the signed-in user, and refreshes the access token when it has expired.
 * @param {string} method
 * @param {string} path under /v1/
 * @param {object} [body]
 */
export async function api(method, path, body) {
  const attempt = () => send(method, `v1/${path}`, body, accessToken);
  if (!accessToken) await refresh();
  try {
    return await attempt();
  } catch (problem) {
    if (problem.code !== "unauthenticated") throw problem;
    await refresh();
    return attempt();
  }
}
