package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.secret.Sealer;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class SealerContract {
    /** A sealer whose key is made from this name. */
    protected abstract Sealer sealer(String key);

    @Test
    void sealedTextOpensOnlyUnalteredUnderItsKeyAndContext() {
        String text = sealer("one").seal("mail", "código 123456");
        assertThat(sealer("one").open("mail", text)).contains("código 123456");
        assertThat(sealer("one").open("other", text)).isEmpty();
        assertThat(sealer("two").open("mail", text)).isEmpty();
        assertThat(List.of("", "not base64!", text.substring(4)))
                .allMatch(damaged -> sealer("one").open("mail", damaged).isEmpty());
    }

    @Test
    void parallelSealsOfOneTextAllDifferAndAllOpen() {
        Sealer shared = sealer("one");
        assertThat(Race.of(8, n -> shared.seal("mail", "text")))
                .doesNotHaveDuplicates()
                .allSatisfy(text -> assertThat(shared.open("mail", text)).contains("text"));
    }
}
