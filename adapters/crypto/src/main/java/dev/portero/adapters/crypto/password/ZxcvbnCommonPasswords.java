package dev.portero.adapters.crypto.password;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.portero.application.password.CommonPasswords;
import dev.portero.domain.password.Password;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.stream.Collectors;

/** The ranked list that zxcvbn ships, less the entries that are too short to be set anyway. */
public final class ZxcvbnCommonPasswords implements CommonPasswords {
    private static final String LIST = "/com/nulabinc/zxcvbn/matchers/dictionaries/passwords.txt";

    /** Read on first use. */
    private static final class Loaded {
        static final Set<String> PASSWORDS = read();
    }

    @Override
    public boolean contains(String lowerCase) {
        return Loaded.PASSWORDS.contains(lowerCase);
    }

    private static Set<String> read() {
        try (InputStream list = requireNonNull(ZxcvbnCommonPasswords.class.getResourceAsStream(LIST), LIST)) {
            return new String(list.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.length() >= Password.MIN_LENGTH)
                    .collect(Collectors.toUnmodifiableSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
