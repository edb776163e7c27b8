package dev.portero.application.session;

import dev.portero.domain.account.Account;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;

/** How an API wants its tokens. */
public sealed interface TokenTerms {
    Duration lifetime();

    record Opaque(Duration lifetime) implements TokenTerms {}

    record Signed(Duration lifetime, Function<Account, Map<String, String>> extraClaims) implements TokenTerms {}

    /** A replaced or signed-out token works for {@code grace}; successors come for {@code window} after sign-in. */
    record Renewable(Duration lifetime, Duration grace, Duration window) implements TokenTerms {}
}
