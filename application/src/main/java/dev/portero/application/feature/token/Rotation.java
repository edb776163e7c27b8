package dev.portero.application.feature.token;

import dev.portero.application.session.Claims;
import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Account;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.TokenId;
import java.time.Instant;

/** Which token of a rotating session is to be handed out, and as of when. */
public record Rotation(Account account, Session session, TokenId successor, Instant at) {
    Claims claims(TokenTerms.Rotating terms) {
        return Claims.of(successor, account, at, terms.lifetime())
                .endingBy(session.lifespan().expiresAt());
    }
}
