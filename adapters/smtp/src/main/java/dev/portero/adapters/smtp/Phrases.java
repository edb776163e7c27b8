package dev.portero.adapters.smtp;

import static java.util.Objects.requireNonNull;

import dev.portero.domain.account.Language;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Properties;

/** The sentences of one language. */
final class Phrases {
    private final Properties phrases = new Properties();

    Phrases(Language language) {
        try (Reader reader = Templates.open(language.tag() + ".properties")) {
            phrases.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String get(String key) {
        return requireNonNull(phrases.getProperty(key), key);
    }

    /** In the largest unit that it is at least two whole ones of. */
    String duration(Duration duration) {
        for (ChronoUnit unit : List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES)) {
            long count = duration.dividedBy(unit.getDuration());
            if (count >= 2 && unit.getDuration().multipliedBy(count).equals(duration)) {
                return amount(count, unit);
            }
        }
        return amount(duration.toSeconds(), ChronoUnit.SECONDS);
    }

    private String amount(long count, ChronoUnit unit) {
        return count + " " + get(unit.name().toLowerCase(Locale.ROOT));
    }
}
