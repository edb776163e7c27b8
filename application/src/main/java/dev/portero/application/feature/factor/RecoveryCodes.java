package dev.portero.application.feature.factor;

import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Makes and checks recovery codes. */
final class RecoveryCodes {
    private static final int COUNT = 10;

    private final Digests digests;
    private final RandomGenerator random;

    RecoveryCodes(Digests digests, RandomGenerator random) {
        this.digests = digests;
        this.random = random;
    }

    List<Secret> generate() {
        return Stream.generate(() -> Shape.SIX_GROUPS.generate(random))
                .limit(COUNT)
                .toList();
    }

    Digest digest(Account account, Secret code) {
        return digests.of("recovery code " + account.id(), Shape.SIX_GROUPS.normalize(code));
    }

    /** The account's factors with this code used up. */
    Optional<StrongFactors> use(Account account, Secret code) {
        StrongFactors factors = account.strongFactors();
        Digest typed = digest(account, code);
        List<Digest> others = factors.recoveryCodes().stream()
                .filter(stored -> !stored.matches(typed))
                .toList();
        return others.size() < factors.recoveryCodes().size()
                ? Optional.of(factors.withRecoveryCodes(others))
                : Optional.empty();
    }
}
