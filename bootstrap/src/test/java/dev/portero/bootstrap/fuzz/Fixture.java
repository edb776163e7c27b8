package dev.portero.bootstrap.fuzz;

import dev.portero.adapters.crypto.password.Argon2Parameters;
import dev.portero.adapters.crypto.password.Argon2PasswordHasher;
import dev.portero.adapters.crypto.password.HashingPool;
import dev.portero.application.contract.FakeClock;
import dev.portero.application.feature.token.Authenticate;
import dev.portero.application.feature.token.RefreshSession;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.password.PasswordHasher;
import dev.portero.bootstrap.config.Settings;
import dev.portero.bootstrap.wiring.Infrastructure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Real parts on an empty database, for the parsers that are reached through them. */
final class Fixture {
    static final Path FOLDER = folder();
    static final PasswordHasher HASHER =
            new Argon2PasswordHasher(Argon2Parameters.argon2id(64, 1), new HashingPool(1, 1));

    private static final TokenFeature TOKENS = Infrastructure.open(
                    Settings.load(null, Map.of("PORTERO_DATA_DIR", FOLDER.toString())), new FakeClock())
            .features()
            .tokens();

    static final Authenticate AUTHENTICATE = TOKENS.authenticate();
    static final RefreshSession REFRESH = TOKENS.refresh();

    private Fixture() {}

    private static Path folder() {
        try {
            return Files.createTempDirectory(Path.of("target"), "fuzz");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
