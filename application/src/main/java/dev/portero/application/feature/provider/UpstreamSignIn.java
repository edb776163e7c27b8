package dev.portero.application.feature.provider;

import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.account.Name;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Someone who has come back from a provider that lets them through. */
record UpstreamSignIn(
        String provider,
        Identity identity,
        @Nullable EmailAddress email,
        boolean vouched,
        @Nullable Name name) {
    Optional<EmailAddress> vouchedAddress() {
        return Optional.ofNullable(email).filter(address -> vouched);
    }

    LinkedIdentity linkedAt(Instant now) {
        return new LinkedIdentity(identity, provider, email, now);
    }
}
