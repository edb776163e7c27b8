package dev.portero.benchmarks;

import dev.portero.adapters.crypto.password.Argon2Parameters;
import dev.portero.adapters.crypto.password.Argon2PasswordHasher;
import dev.portero.adapters.crypto.password.HashingPool;
import dev.portero.application.password.PasswordHasher;
import dev.portero.domain.password.Password;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;

/** Argon2id through libsodium, without a server around it. */
final class Hashes {
    static final Argon2Parameters KEYCLOAKS = Argon2Parameters.argon2id(7168, 5);
    static final Argon2Parameters PORTEROS = Argon2Parameters.argon2id(19_456, 2);

    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final Duration MEASURED = Duration.ofSeconds(10);
    private static final Password PASSWORD = new Password(Contender.PASSWORD);

    private Hashes() {}

    static String phc(Argon2Parameters parameters) {
        try (HashingPool pool = new HashingPool(1, 1)) {
            return new Argon2PasswordHasher(parameters, pool).hash(PASSWORD).encoded();
        }
    }

    /** Hashes a second, with every core kept busy. */
    static double rate(String name, Argon2Parameters parameters) {
        LongAdder hashes = new LongAdder();
        long start;
        try (HashingPool pool = new HashingPool(CORES, 2 * CORES);
                ExecutorService callers = Executors.newVirtualThreadPerTaskExecutor()) {
            PasswordHasher hasher = new Argon2PasswordHasher(parameters, pool);
            hasher.hash(PASSWORD);
            start = System.nanoTime();
            for (int i = 0; i < 2 * CORES; i++) {
                callers.execute(() -> {
                    while (System.nanoTime() - start < MEASURED.toNanos()) {
                        hasher.hash(PASSWORD);
                        hashes.increment();
                    }
                });
            }
        }
        double rate = hashes.doubleValue() * 1e9 / (double) (System.nanoTime() - start);
        Report.line(name, String.format(Locale.ROOT, "%.1f/s", rate));
        return rate;
    }
}
