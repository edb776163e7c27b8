package dev.portero.domain.account;

import dev.portero.domain.value.Digest;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The account's current key file. One that came by mail was never downloaded. */
public record KeyFile(
        Digest digest, Instant generatedAt, @Nullable Instant downloadedAt) {
    public static final String FILE_NAME = "secure-key.jw";
}
