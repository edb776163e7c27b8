package dev.portero.application.feature.webhook;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.KeyFile;
import dev.portero.domain.account.StrongFactors;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** What a webhook can be about. */
public enum EventType {
    ACCOUNT_CREATED,
    ACCOUNT_VERIFIED,
    ACCOUNT_UPDATED,
    ACCOUNT_BLOCKED,
    ACCOUNT_UNBLOCKED,
    ACCOUNT_DELETED,
    SESSION_CREATED,
    SESSION_ENDED;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }

    /** What happened between two states of an account. A change that the API does not show is nothing. */
    static List<EventType> between(Account before, Account after) {
        List<EventType> events = new ArrayList<>();
        if (!before.standing().isVerified() && after.standing().isVerified()) {
            events.add(ACCOUNT_VERIFIED);
        }
        if (before.standing().blocked() != after.standing().blocked()) {
            events.add(after.standing().blocked() ? ACCOUNT_BLOCKED : ACCOUNT_UNBLOCKED);
        } else if (!Objects.equals(
                before.standing().blockedUntil(), after.standing().blockedUntil())) {
            events.add(ACCOUNT_BLOCKED);
        }
        if (!shown(before).equals(shown(after))) {
            events.add(ACCOUNT_UPDATED);
        }
        return events;
    }

    private static List<Object> shown(Account account) {
        Credentials credentials = account.credentials();
        StrongFactors factors = account.strongFactors();
        return List.of(
                account.contact(),
                account.profile(),
                account.role(),
                account.standing().groups(),
                account.standing().approval(),
                credentials.password() == null,
                Optional.ofNullable(credentials.keyFile()).map(KeyFile::generatedAt),
                credentials.mailedFactor(),
                factors.totp() == null,
                factors.passkeys().size(),
                factors.recoveryCodes().size());
    }
}
