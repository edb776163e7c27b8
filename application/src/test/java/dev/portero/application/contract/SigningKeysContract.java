package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.keys.SigningKey;
import dev.portero.application.keys.SigningKeys;
import org.junit.jupiter.api.Test;

public abstract class SigningKeysContract extends StoreContract {
    @Test
    void theNewestComesFirstAndARetiredKeyKeepsItsFirstExpiry() {
        SigningKeys keys = stores().signingKeys();
        run(() -> {
            keys.add(new SigningKey("z", "oldest", null));
            keys.retireAll(Samples.LONG_AGO);
            keys.add(new SigningKey("a", "old", null));
            keys.retireAll(Samples.NOW);
            keys.add(new SigningKey("m", "new", null));
        });
        sweepLongAgo(keys);
        assertThat(keys.all())
                .containsExactly(new SigningKey("m", "new", null), new SigningKey("a", "old", Samples.NOW));
    }
}
