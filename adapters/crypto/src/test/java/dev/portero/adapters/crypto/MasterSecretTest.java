package dev.portero.adapters.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.value.Secret;
import java.util.List;
import org.junit.jupiter.api.Test;

class MasterSecretTest {
    private final MasterSecret secret = new MasterSecret(new Secret("0123456789abcdef0123456789abcdef"));
    private final MasterSecret other = new MasterSecret(new Secret("another secret, just as long as it"));

    /** Stored digests depend on this. The value was computed with Python's hmac module. */
    @Test
    void digestsAreHmacSha256UnderAnHkdfKey() {
        assertThat(secret.digests().of("context", "text").value())
                .isEqualTo("fjo5zFrvhAZH80LNsi0AmgEretj5M2W_GmURLDszzQo");
    }

    @Test
    void derivedValuesDifferByPurposeAndSecret() {
        assertThat(List.of(
                        secret.fingerprint(),
                        other.fingerprint(),
                        secret.jwtSecret().reveal()))
                .doesNotHaveDuplicates();
    }
}
