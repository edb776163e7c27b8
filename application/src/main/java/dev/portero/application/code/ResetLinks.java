package dev.portero.application.code;

import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import java.time.Duration;
import java.util.stream.Stream;

/** The links that reset a password. Every API takes each of them, wherever it takes its own reset code or link. */
public final class ResetLinks {
    /** Longer than one that the owner asks for, since they are not waiting for it. */
    public static final SecretSpec BY_ADMINISTRATOR =
            new SecretSpec(Purpose.ADMINISTRATORS_RESET_LINK, Shape.TOKEN, Duration.ofHours(24));

    private ResetLinks() {}

    public static SecretSpec onRequest(Duration lifetime) {
        return new SecretSpec(Purpose.RESET_LINK, Shape.TOKEN, lifetime);
    }

    /**
     * Finds out which kind of reset link was presented. A code is left as it is, and so is a link of schema 8 or earlier,
     * which shared the code's purpose.
     */
    public static PresentedSecret resolve(PresentedSecret claim, SecretRedeemer redeemer) {
        return Stream.of(onRequest(claim.spec().lifetime()), BY_ADMINISTRATOR)
                .filter(link -> redeemer.wasIssued(link, claim.secret()))
                .findFirst()
                .map(claim::as)
                .orElse(claim);
    }
}
