package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.session.Claims;
import dev.portero.application.session.TokenVerifier;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Role;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.TokenId;
import dev.portero.domain.value.Secret;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** For a {@code TokenSigner} or an {@code AccessTokenSigner}. */
public abstract class TokenVerifierContract {
    protected static final Claims CLAIMS = claims(2);

    protected abstract TokenVerifier verifier();

    protected abstract Secret sign(Claims claims);

    protected abstract Secret signWithAnotherKey(Claims claims);

    /** Long expired: dates are for the caller to judge. */
    private static Claims claims(int generation) {
        return new Claims(
                new TokenId(new SessionId(55), generation),
                new AccountId(7),
                "a@example.org",
                Role.USER,
                Instant.ofEpochSecond(1000),
                Instant.ofEpochSecond(2000));
    }

    @Test
    void parallelTokensEachCarryTheirOwnClaims() {
        assertThat(Race.of(3, n -> verifier().verify(sign(claims(n))).orElseThrow()))
                .containsExactly(claims(0), claims(1), claims(2));
    }

    @Test
    void theSameClaimsGiveTheSameToken() {
        assertThat(Race.of(3, n -> sign(CLAIMS))).containsOnly(sign(CLAIMS));
    }

    @Test
    void refusesATokenOfAnotherKey() {
        assertThat(verifier().verify(signWithAnotherKey(CLAIMS))).isEmpty();
    }

    @Test
    void noChangeOfOneCharacterIsAccepted() {
        String token = sign(CLAIMS).reveal();
        assertThat(verify(token)).contains(CLAIMS);
        for (int i = 0; i < token.length(); i++) {
            assertThat(verify(token.substring(0, i) + (char) (token.charAt(i) + 1) + token.substring(i + 1)))
                    .isEmpty();
        }
        assertThat(List.of("", "..", "a.b.c", token + "=", token + ".x"))
                .allMatch(text -> verify(text).isEmpty());
    }

    protected final Optional<Claims> verify(String token) {
        return verifier().verify(new Secret(token));
    }
}
