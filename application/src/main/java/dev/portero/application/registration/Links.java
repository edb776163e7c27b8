package dev.portero.application.registration;

import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import java.time.Duration;

/** The link tokens of this package, which every API shares. */
final class Links {
    static final SecretSpec VERIFICATION = new SecretSpec(Purpose.VERIFY_ADDRESS, Shape.TOKEN, Duration.ofHours(24));
    static final SecretSpec INVITATION = new SecretSpec(Purpose.INVITATION, Shape.TOKEN, Duration.ofDays(7));

    private Links() {}
}
