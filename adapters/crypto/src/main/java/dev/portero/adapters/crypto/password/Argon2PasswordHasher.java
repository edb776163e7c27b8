package dev.portero.adapters.crypto.password;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.application.password.PasswordHasher;
import dev.portero.domain.password.Password;
import dev.portero.domain.password.PasswordHash;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hashes with Argon2id. */
public final class Argon2PasswordHasher implements PasswordHasher {
    private final SecureRandom random = new SecureRandom();
    private final Argon2Parameters parameters;
    private final HashingPool pool;
    private final CompletableFuture<Argon2Engine> engine;

    public Argon2PasswordHasher(Argon2Parameters parameters, HashingPool pool) {
        this(parameters, pool, SodiumArgon2::new);
    }

    Argon2PasswordHasher(Argon2Parameters parameters, HashingPool pool, Supplier<Argon2Engine> libsodium) {
        this.parameters = parameters;
        this.pool = pool;
        // Loading the native library takes a while, and start-up need not wait for it.
        this.engine = CompletableFuture.supplyAsync(
                () -> Argon2Engine.fastest(libsodium), Thread.ofPlatform().daemon()::start);
    }

    @Override
    public PasswordHash hash(Password password) {
        return new PasswordHash(pool.run(() -> Argon2Hash.compute(engine.join(), bytes(password), parameters, random))
                .encode());
    }

    @Override
    public boolean matches(Password password, @Nullable PasswordHash hash) {
        Optional<Argon2Hash> stored = Optional.ofNullable(hash).flatMap(found -> Argon2Hash.parse(found.encoded()));
        if (stored.isEmpty()) {
            hash(password);
            return false;
        }
        return pool.run(() -> stored.get().matches(engine.join(), bytes(password)));
    }

    @Override
    public boolean isOutdated(PasswordHash hash) {
        return Argon2Hash.parse(hash.encoded())
                .filter(stored -> stored.parameters().equals(parameters))
                .isEmpty();
    }

    private static byte[] bytes(Password password) {
        return password.normalized().getBytes(UTF_8);
    }
}
