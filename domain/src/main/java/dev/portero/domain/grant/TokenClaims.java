package dev.portero.domain.grant;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.Scope;
import dev.portero.domain.session.TokenId;
import dev.portero.domain.value.Secret;
import dev.portero.domain.value.Sha256;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The claims that clients get: in access tokens, in ID tokens, from userinfo and from introspection. */
public record TokenClaims(String issuer) {

    public Map<String, Object> of(AccessToken token) {
        Map<String, Object> claims = subject(token.subject(), token.role(), token.groups());
        addValidity(claims, token);
        claims.putAll(Map.of("client_id", token.client(), "jti", token.id().toString()));
        if (token.serviceGrant().isEmpty()) {
            claims.putAll(Map.of("sid", token.id().session().toString(), "scope", Scope.write(token.scopes())));
        }
        return claims;
    }

    /** The reverse of {@link #of}, for claims whose signature was checked. */
    public static AccessToken accessToken(Map<String, Object> claims) {
        UnaryOperator<String> text = name -> Objects.toString(claims.get(name), "");
        Function<String, Instant> time = name -> Instant.ofEpochSecond(Long.parseLong(text.apply(name)));
        return new AccessToken(
                TokenId.parse(text.apply("jti")).orElseThrow(),
                text.apply("client_id"),
                text.apply("sub"),
                new Role(text.apply("role")),
                claims.get("groups") instanceof List<?> names
                        ? new Groups(names.stream().map(String::valueOf).toList())
                        : Groups.NONE,
                Scope.parse(text.apply("scope")),
                time.apply("iat"),
                time.apply("exp"));
    }

    /** For the ID token that goes out with an access token, of which {@code signed} is the text. */
    public Map<String, Object> identity(
            Grant.OfUser grant, Account account, AccessToken access, Secret signed, @Nullable String nonce) {
        Map<String, Object> claims = userInfo(account, grant.scopes());
        addValidity(claims, access);
        claims.putAll(Map.of(
                "auth_time", grant.authentication().at().getEpochSecond(),
                "amr", grant.authentication().references(),
                "sid", grant.session().toString(),
                "at_hash", Sha256.leftHalf(signed.reveal())));
        if (nonce != null) {
            claims.put("nonce", nonce);
        }
        return claims;
    }

    public static Map<String, Object> userInfo(Account account, Set<Scope> scopes) {
        Map<String, Object> claims = subject(
                account.id().toString(), account.role(), account.standing().groups());
        if (scopes.contains(Scope.PROFILE)) {
            Name name = account.profile().name();
            claims.put("name", name.full());
            Optional.ofNullable(name.given()).ifPresent(given -> claims.put("given_name", given));
            Optional.ofNullable(name.family()).ifPresent(family -> claims.put("family_name", family));
            claims.put("locale", account.contact().language().tag());
            claims.put("updated_at", account.updatedAt().getEpochSecond());
        }
        if (scopes.contains(Scope.EMAIL)) {
            claims.put("email", account.email().toString());
            claims.put("email_verified", account.standing().isVerified());
        }
        return claims;
    }

    private static Map<String, Object> subject(String subject, Role role, Groups groups) {
        Map<String, Object> claims = new LinkedHashMap<>();
        claims.put("sub", subject);
        claims.put("role", role.name());
        if (!groups.isEmpty()) {
            claims.put("groups", groups.names());
        }
        return claims;
    }

    private void addValidity(Map<String, Object> claims, AccessToken token) {
        claims.putAll(Map.of(
                "iss", issuer,
                "aud", token.client(),
                "iat", token.issuedAt().getEpochSecond(),
                "exp", token.expiresAt().getEpochSecond()));
    }
}
