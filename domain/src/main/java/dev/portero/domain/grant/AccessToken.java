package dev.portero.domain.grant;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.Scope;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.TokenId;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** What a client's access token says, in the form of RFC 9068. Its audience is the client. A service is its own subject. */
public record AccessToken(
        TokenId id,
        String client,
        String subject,
        Role role,
        Groups groups,
        Set<Scope> scopes,
        Instant issuedAt,
        Instant expiresAt) {

    public static AccessToken of(Grant.OfUser grant, Account account, TokenId id, Instant issuedAt, Instant expiresAt) {
        return new AccessToken(
                id,
                grant.client(),
                account.id().toString(),
                account.role(),
                account.standing().groups(),
                grant.scopes(),
                issuedAt,
                expiresAt);
    }

    /** A service has no session, so its token's id is a random number and the version of the secret that got it. */
    public static AccessToken of(Grant.OfService grant, long random, Instant issuedAt, Instant expiresAt) {
        TokenId id = new TokenId(new SessionId(random), grant.secretVersion());
        return new AccessToken(
                id, grant.client(), grant.client(), grant.role(), Groups.NONE, Set.of(), issuedAt, expiresAt);
    }

    /** Empty for a token that acts for a user. */
    public Optional<Grant.OfService> serviceGrant() {
        return subject.equals(client)
                ? Optional.of(new Grant.OfService(client, role, id.generation()))
                : Optional.empty();
    }
}
