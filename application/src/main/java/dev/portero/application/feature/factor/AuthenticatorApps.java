package dev.portero.application.feature.factor;

import dev.portero.application.factor.TimeCodes;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Totp;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.util.Optional;
import java.util.stream.LongStream;

/** Makes an app's secret, and checks its codes. */
final class AuthenticatorApps {

    private final TimeCodes codes;
    private final AppSecrets secrets;
    private final int driftSteps;
    private final Clock clock;

    AuthenticatorApps(TimeCodes codes, AppSecrets secrets, int driftSteps, Clock clock) {
        this.driftSteps = driftSteps;
        this.codes = codes;
        this.secrets = secrets;
        this.clock = clock;
    }

    Secret newSecret() {
        return codes.newSecret();
    }

    String seal(Account account, Secret secret) {
        return secrets.seal(account.id(), secret);
    }

    /** The app with this code used up. Steps up to the last used one are refused, so a code works once. */
    Optional<Totp> use(Account account, Totp app, Secret code) {
        long now = clock.instant().getEpochSecond() / TimeCodes.STEP.toSeconds();
        Digest typed = new Digest(Shape.SIX_DIGITS.normalize(code));
        return secrets.open(account.id(), app)
                .flatMap(secret -> LongStream.rangeClosed(now - driftSteps, now + driftSteps)
                        .filter(step -> step > app.lastStep()
                                && typed.matches(
                                        new Digest(codes.codeAt(secret, step).reveal())))
                        .mapToObj(step -> new Totp(app.sealedSecret(), step))
                        .findFirst());
    }
}
