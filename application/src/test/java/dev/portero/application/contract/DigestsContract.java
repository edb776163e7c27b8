package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.secret.Digests;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class DigestsContract {
    /** Digests under a key that is made from this name. */
    protected abstract Digests digests(String key);

    @Test
    void keyContextAndTextEachSeparateDigests() {
        assertThat(List.of(
                        digests("one").of("ab", "c"),
                        digests("one").of("a", "bc"),
                        digests("one").of("ab", "C"),
                        digests("two").of("ab", "c")))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyThreadAndNodeGetsTheSameDigest() {
        Digests shared = digests("one");
        assertThat(Race.of(8, n -> shared.of("code", "004217")))
                .containsOnly(digests("one").of("code", "004217"));
    }
}
