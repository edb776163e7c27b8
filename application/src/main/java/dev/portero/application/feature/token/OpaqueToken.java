package dev.portero.application.feature.token;

import dev.portero.application.secret.Digests;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.util.Optional;

/** {@code <session id>|<random text>}. The id finds the row, and the text is compared with its hash. */
record OpaqueToken(SessionId session, Secret random) {
    static Optional<OpaqueToken> parse(Secret token) {
        String text = token.reveal();
        int bar = text.indexOf('|');
        if (bar < 1) {
            return Optional.empty();
        }
        try {
            return Optional.of(new OpaqueToken(
                    new SessionId(Long.parseLong(text, 0, bar, 10)), new Secret(text.substring(bar + 1))));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    Secret text() {
        return new Secret(session + "|" + random.reveal());
    }

    Digest digest(Digests digests) {
        return digests.of("session", text().reveal());
    }
}
