package dev.portero.application.session;

import dev.portero.application.audit.Actor;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Role;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.TokenId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whoever sent a good token. For a signed token, address, role and groups are those at the time of signing.
 *
 * @param successor the new token, if the one that was sent had expired and was renewed
 */
public record Caller(
        AccountId account,
        String email,
        Role role,
        Groups groups,
        TokenId token,
        Instant tokenExpiresAt,
        Client client,
        @Nullable IssuedTokens successor) {
    public Actor actor() {
        return new Actor(account, client);
    }
}
