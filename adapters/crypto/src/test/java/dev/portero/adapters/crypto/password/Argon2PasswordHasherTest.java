package dev.portero.adapters.crypto.password;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.contract.PasswordHasherContract;
import dev.portero.application.password.PasswordHasher;
import dev.portero.domain.password.Password;
import dev.portero.domain.password.PasswordHash;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class Argon2PasswordHasherTest {
    private static final Argon2Parameters CHEAP = Argon2Parameters.argon2id(64, 1);
    private static final HashingPool POOL = new HashingPool(2, 64);
    private static final Password PASSWORD = new Password("tiza-verde-4817");

    private final PasswordHasher sodium = new Argon2PasswordHasher(CHEAP, POOL);
    private final PasswordHasher fallback = new Argon2PasswordHasher(CHEAP, POOL, () -> {
        throw new UnsatisfiedLinkError("no libsodium here");
    });

    @Nested
    class WithLibsodium extends PasswordHasherContract {
        @Override
        protected PasswordHasher hasher() {
            return sodium;
        }
    }

    @Nested
    class WhereLibsodiumDoesNotLoad extends PasswordHasherContract {
        @Override
        protected PasswordHasher hasher() {
            return fallback;
        }
    }

    @Test
    void libsodiumLoadsAndTheEnginesReadEachOthersHashes() {
        assertThat(Argon2Engine.fastest(SodiumArgon2::new)).isInstanceOf(SodiumArgon2.class);
        assertThat(fallback.matches(PASSWORD, sodium.hash(PASSWORD))).isTrue();
        assertThat(sodium.matches(PASSWORD, fallback.hash(PASSWORD))).isTrue();
    }

    @Test
    void otherParametersStillMatchButAreOutdated() {
        PasswordHash hash = new Argon2PasswordHasher(Argon2Parameters.argon2id(19_456, 2), POOL).hash(PASSWORD);
        assertThat(hash.encoded()).matches("\\$argon2id\\$v=19\\$m=19456,t=2,p=1\\$[^$]{22}\\$[^$]{43}");
        assertThat(sodium.matches(PASSWORD, hash)).isTrue();
        assertThat(sodium.isOutdated(hash)).isTrue();
    }

    @Test
    void anUnknownAddressCostsOneRealHash() {
        List<Argon2Parameters> computed = new CopyOnWriteArrayList<>();
        PasswordHasher counting = new Argon2PasswordHasher(CHEAP, POOL, () -> (password, salt, parameters, length) -> {
            computed.add(parameters);
            return new BouncyCastleArgon2().hash(password, salt, parameters, length);
        });
        assertThat(counting.matches(PASSWORD, null)).isFalse();
        assertThat(computed).containsExactly(CHEAP);
    }
}
