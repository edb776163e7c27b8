package dev.portero.application.feature.oidc;

import dev.portero.application.secret.NamedValues;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Language;
import dev.portero.domain.client.Scope;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.grant.Demands;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A client's request to sign someone in, once it has been checked. It travels sealed, so an anonymous one stores nothing.
 *
 * @param id tells it from every other
 * @param browser the digest of the cookie that marks the browser which made it
 */
public record Authorization(
        String id,
        String client,
        ReturnAddress returnTo,
        Set<Scope> scopes,
        @Nullable String nonce,
        @Nullable CodeChallenge challenge,
        Demands demands,
        @Nullable String loginHint,
        @Nullable Language language,
        String browser) {

    /** The order in which schema 8 sealed a request, and after it an approval. */
    static final List<String> UNVERSIONED = List.of(
            "id",
            "client",
            "uri",
            "state",
            "scope",
            "nonce",
            "challenge",
            "not_before",
            "fresh",
            "account",
            "consent",
            "login_hint",
            "language",
            "browser",
            "session",
            "term",
            "gave");

    NamedValues values() {
        return new NamedValues()
                .with("id", id)
                .with("client", client)
                .with("uri", returnTo.uri())
                .with("state", returnTo.state())
                .with("scope", Scope.write(scopes))
                .with("nonce", nonce)
                .with("challenge", challenge == null ? null : challenge.value())
                .with("not_before", demands.notBefore().toEpochMilli())
                .with("fresh", demands.fresh())
                .with("account", demands.account())
                .with("consent", demands.consent())
                .with("login_hint", loginHint)
                .with("language", language == null ? null : language.tag())
                .with("browser", browser);
    }

    static Authorization read(NamedValues values, String issuer) {
        return new Authorization(
                values.get("id"),
                values.get("client"),
                new ReturnAddress(values.get("uri"), values.find("state").orElse(null), issuer),
                Scope.parse(values.get("scope")),
                values.find("nonce").orElse(null),
                values.find("challenge").map(CodeChallenge::new).orElse(null),
                new Demands(
                        Instant.ofEpochMilli(Long.parseLong(values.get("not_before"))),
                        Boolean.parseBoolean(values.get("fresh")),
                        values.find("account").map(AccountId::parse).orElse(null),
                        Boolean.parseBoolean(values.get("consent"))),
                values.find("login_hint").orElse(null),
                values.find("language").map(Language::parse).orElse(null),
                values.get("browser"));
    }
}
