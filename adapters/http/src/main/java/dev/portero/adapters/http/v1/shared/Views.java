package dev.portero.adapters.http.v1.shared;

import static java.util.Objects.requireNonNull;

import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.application.audit.AuditEvent;
import dev.portero.application.audit.AuditLog;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.application.session.IssuedTokens;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.KeyFile;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.account.Policy;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Standing;
import dev.portero.domain.account.StandingKey;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Lifespan;
import dev.portero.domain.session.Proof;
import dev.portero.domain.session.Session;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Accounts, sessions and events as {@code /v1} shows them. */
public record Views(Policy policy) {
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public ObjectNode user(Account account) {
        Standing standing = account.standing();
        Profile profile = account.profile();
        StrongFactors strong = account.strongFactors();
        KeyFile key = account.credentials().keyFile();
        ObjectNode user = Json.object()
                .put("id", account.id().value())
                .put("email", account.email().toString())
                .put("name", profile.name().full())
                .put("role", account.role().name())
                .put("language", account.contact().language().tag())
                .put("recovery_email", Objects.toString(account.contact().recoveryEmail(), null))
                .put("member_number", profile.memberNumber())
                .put("external_id", profile.externalId())
                .set("attributes", profile.attributes().isEmpty() ? Json.object() : Json.tree(profile.attributes()))
                .put("email_verified_at", Json.time(standing.verifiedAt()))
                .put("approval", name(standing.approval()))
                .put("blocked", standing.blocked())
                .put("blocked_until", Json.time(standing.blockedUntil()))
                .put("has_password", account.credentials().password() != null)
                .put("key_file_created_at", key == null ? null : Json.time(key.generatedAt()))
                .put("created_at", Json.time(account.createdAt()))
                .put("updated_at", Json.time(account.updatedAt()));
        ArrayNode groups = user.putArray("groups");
        standing.groups().names().forEach(groups::add);
        user.putObject("second_factor")
                .put("required", policy.mandatesSecondFactor(account))
                .put("email", policy.needsSecondFactor(account) && !strong.isOn())
                .put("totp", strong.totp() != null)
                .put("passkeys", strong.passkeys().size())
                .put("recovery_codes", strong.recoveryCodes().size());
        return user;
    }

    public ObjectNode tokens(Account account, IssuedTokens grant) {
        return Json.object()
                .put("access_token", grant.token().reveal())
                .put("refresh_token", requireNonNull(grant.refreshToken()).reveal())
                .put("token_type", "Bearer")
                .put("expires_in", grant.lifetime().toSeconds())
                .set("user", user(account));
    }

    public Reply signedIn(SignedIn signedIn) {
        ObjectNode body = tokens(signedIn.account(), signedIn.grant());
        Optional.ofNullable(signedIn.deviceToken()).ifPresent(token -> body.put("device_token", token.reveal()));
        return Reply.json(201, body);
    }

    public static ObjectNode client(OAuthClient client) {
        return Json.object().put("id", client.id()).put("name", client.terms().name());
    }

    public static ObjectNode session(Session session) {
        Lifespan lifespan = session.lifespan();
        return Json.object()
                .put("id", session.id().toString())
                .put("device", session.client().userAgent())
                .put("address", session.client().address())
                .put("created_at", Json.time(lifespan.openedAt()))
                .put("last_seen_at", Json.time(lifespan.seenAt()))
                .put("expires_at", Json.time(lifespan.expiresAt()))
                .set(
                        "signed_in_with",
                        Json.tree(session.proofs().stream().map(Proof::label).toList()));
    }

    /** An object whose one field is the list. */
    public static <T> ObjectNode list(String name, List<T> items, Function<T, ObjectNode> view) {
        ObjectNode body = Json.object();
        body.putArray(name).addAll(items.stream().map(view).toList());
        return body;
    }

    public static ObjectNode passkey(Passkey passkey) {
        return Json.object()
                .put("id", passkey.id())
                .put("name", passkey.name())
                .put("created_at", Json.time(passkey.createdAt()))
                .put("last_used_at", Json.time(passkey.lastUsedAt()));
    }

    public static ObjectNode key(StandingKey key) {
        return Json.object()
                .put("id", key.id())
                .put("name", key.name())
                .put("created_at", Json.time(key.createdAt()))
                .put("expires_at", Json.time(key.expiresAt()))
                .put("last_used_at", Json.time(key.lastUsedAt()));
    }

    /** Where an administrator works from is not the owner's to know. */
    public static ObjectNode eventFor(AccountId owner, AuditLog.Entry entry) {
        return entry.event().actor().isOtherThan(owner)
                ? event(entry).put("address", "").put("device", "")
                : event(entry);
    }

    public static ObjectNode identity(LinkedIdentity link) {
        return Json.object()
                .put("id", link.identity().id())
                .put("provider", link.provider())
                .put("issuer", link.identity().issuer())
                .put("subject", link.identity().subject())
                .put("email", Objects.toString(link.email(), null))
                .put("created_at", Json.time(link.linkedAt()));
    }

    public static ObjectNode event(AuditLog.Entry entry) {
        AuditEvent event = entry.event();
        Client client = event.actor().client();
        return Json.object()
                .put("id", entry.position())
                .put("at", Json.time(event.at()))
                .put("action", name(event.action()))
                .put("account_id", id(event.account()))
                .put("actor_id", id(event.actor().id()))
                .put("actor_service", event.actor().service())
                .put("address", client.address())
                .put("device", client.userAgent())
                .put("detail", event.detail());
    }

    private static @Nullable Long id(@Nullable AccountId id) {
        return id == null ? null : id.value();
    }

    public static Function<List<Secret>, Reply> recoveryCodes(int status) {
        return codes -> Reply.json(
                status,
                Json.tree(Map.of(
                        "recovery_codes", codes.stream().map(Secret::reveal).toList())));
    }
}
