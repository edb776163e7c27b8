import { t } from "../lib/language.js";
import { badge, row } from "../lib/widgets.js";

/** @param {V1.User} user gets a badge for each thing that keeps it from signing in */
export function status(user) {
  const obstacles = [
    user.blocked && badge("bad", t("status.blocked")),
    user.approval === "rejected" && badge("bad", t("status.rejected")),
    user.approval === "pending" && badge("warn", t("status.pending")),
    user.locked_until && badge("warn", t("status.locked")),
    !user.email_verified_at && badge("info", t("status.unverified")),
  ].filter(Boolean);
  return row(obstacles.length ? obstacles : badge("good", t("status.active")));
}
