package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.session.RevocationLog;
import dev.portero.domain.session.Revocation;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public abstract class RevocationLogContract extends StoreContract {
    private boolean add(String key, Instant from) {
        run(() -> stores().blacklist().add(new Revocation(key, from, Samples.NOW)));
        return true;
    }

    @Test
    void aChangedEntryMovesToTheEnd() {
        RevocationLog log = stores().revocationLog();
        long start = log.version();
        String first = Samples.unique();
        String second = Samples.unique();
        add(first, Samples.NOW);
        add(second, Samples.NOW);
        add(first, Revocation.AT_ONCE);
        assertThat(log.after(start, 9))
                .containsExactly(
                        new RevocationLog.Entry(start + 2, new Revocation(second, Samples.NOW, Samples.NOW)),
                        new RevocationLog.Entry(log.version(), new Revocation(first, Revocation.AT_ONCE, Samples.NOW)));
        assertThat(log.after(start, 1)).hasSize(1);
    }

    @Test
    void aReaderAmongWritersMissesNothingUpToTheVersionThatItSaw() {
        RevocationLog log = stores().revocationLog();
        long start = log.version();
        Race.of(
                6,
                n -> IntStream.range(0, 10).allMatch(round -> {
                    long seen = log.version();
                    assertThat(log.after(start, 99).stream().filter(entry -> entry.version() <= seen))
                            .hasSize((int) (seen - start));
                    return add(Samples.unique(), Samples.NOW);
                }));
        assertThat(log.version()).isEqualTo(start + 60);
    }
}
