package dev.portero.adapters.http.pages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** The files of the pages, in the jar. */
final class Resources {
    private Resources() {}

    static Optional<byte[]> read(String name) {
        try (InputStream file = Resources.class.getResourceAsStream(name)) {
            return file == null ? Optional.empty() : Optional.of(file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
