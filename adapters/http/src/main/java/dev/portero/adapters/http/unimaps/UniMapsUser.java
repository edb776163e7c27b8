package dev.portero.adapters.http.unimaps;

import static java.util.Objects.requireNonNullElse;

import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.KeyFile;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Policy;
import java.util.Objects;
import tools.jackson.databind.node.ObjectNode;

/** An account as UniMaps shows it. */
final class UniMapsUser {
    private UniMapsUser() {}

    static ObjectNode brief(Account account) {
        return Json.object()
                .put("id", account.id().value())
                .put("name", account.profile().name().full())
                .put("email", account.email().toString())
                .put("status", account.standing().blocked() ? "bloqueado" : "activo");
    }

    static ObjectNode full(Account account, Policy policy) {
        Name name = account.profile().name();
        KeyFile key = account.credentials().keyFile();
        return brief(account)
                .put("nombres", name.givenOrFull())
                .put("apellidos", requireNonNullElse(name.family(), ""))
                .put("secure_email", Objects.toString(account.contact().recoveryEmail(), null))
                .put("two_factor_enabled", policy.needsSecondFactor(account))
                .put("secure_key_generated_at", key == null ? null : Json.time(key.generatedAt()))
                .put("secure_key_downloaded_at", key == null ? null : Json.time(key.downloadedAt()));
    }

    static Reply signedIn(String message, SignedIn signedIn, ObjectNode user) {
        return Reply.ok(Json.message(message)
                .put("token", signedIn.grant().token().reveal())
                .set("user", user));
    }
}
