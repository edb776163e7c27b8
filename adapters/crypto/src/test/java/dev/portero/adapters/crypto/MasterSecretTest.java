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
    void contextAndSecretSeparateDigests() {
        assertThat(List.of(
                        secret.digests().of("ab", "c"),
                        secret.digests().of("a", "bc"),
                        other.digests().of("ab", "c")))
                .doesNotHaveDuplicates();
        assertThat(List.of(
                        secret.fingerprint(),
                        other.fingerprint(),
                        secret.jwtSecret().reveal()))
                .doesNotHaveDuplicates();
    }

    @Test
    void sealedTextOpensOnlyUnalteredUnderItsKeyAndContext() {
        String sealed = secret.sealer().seal("mail", "código 123456");
        assertThat(secret.sealer().open("mail", sealed)).contains("código 123456");
        assertThat(secret.sealer().seal("mail", "código 123456")).isNotEqualTo(sealed);
        assertThat(secret.sealer().open("other", sealed)).isEmpty();
        assertThat(other.sealer().open("mail", sealed)).isEmpty();
        assertThat(List.of("", "not base64!", sealed.substring(4)))
                .allMatch(damaged -> secret.sealer().open("mail", damaged).isEmpty());
    }
}
