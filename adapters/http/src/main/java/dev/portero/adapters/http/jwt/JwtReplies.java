package dev.portero.adapters.http.jwt;

import dev.portero.adapters.http.compat.Spanish;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.application.code.Verdict;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.session.IssuedTokens;
import dev.portero.domain.account.Account;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import tools.jackson.databind.node.ObjectNode;

/** The answers that several routes of the JWT API give. */
final class JwtReplies {
    private static final DateTimeFormatter EXPIRY = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    private JwtReplies() {}

    static ObjectNode grant(IssuedTokens grant, ZoneId zone) {
        return Json.object()
                .put("access_token", grant.token().reveal())
                .put("token_type", "bearer")
                .put("expires_in", grant.lifetime().toSeconds())
                .put("expires_in_datetime", EXPIRY.format(grant.expiresAt().atZone(zone)));
    }

    static ObjectNode user(Account account) {
        ObjectNode user = Json.object()
                .put("id", account.id().value())
                .put("name", account.profile().name().full())
                .put("email", account.email().toString())
                .put("role", account.role().name())
                .put("email_verified_at", Json.time(account.standing().verifiedAt()))
                .put("created_at", Json.time(account.createdAt()))
                .put("updated_at", Json.time(account.updatedAt()));
        if (!account.profile().attributes().isEmpty()) {
            user.putIfAbsent(account.role().name(), Json.tree(account.profile().attributes()));
        }
        return user;
    }

    static Reply failed(PasswordFailure failure) {
        return switch (failure) {
            case PasswordFailure.Wrong wrong -> Reply.message(401, Spanish.WRONG_CREDENTIALS);
            case PasswordFailure.Locked(Duration remaining) ->
                Reply.message(429, Spanish.LOCKED).retryAfter(remaining);
        };
    }

    static Reply redeemed(Verdict verdict) {
        return switch (verdict) {
            case Verdict.Right right -> Reply.empty(204);
            case Verdict.Miss miss -> throw new InvalidFields("token", FieldError.Cause.BAD_SECRET);
        };
    }
}
