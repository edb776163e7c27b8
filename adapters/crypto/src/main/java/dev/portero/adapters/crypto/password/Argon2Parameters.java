package dev.portero.adapters.crypto.password;

import java.util.Optional;

/** Everything but password and salt that decides an Argon2 (version 1.3) hash. */
public record Argon2Parameters(Variant variant, int memoryKib, int iterations, int lanes) {
    private static final int MAX_MEMORY_KIB = 262_144;
    private static final int MAX_CONFIGURED_MEMORY_KIB = 1_048_576;
    private static final int MAX_ITERATIONS = 100;
    private static final int MAX_LANES = 64;
    private static final int MIN_KIB_PER_LANE = 8;

    /** Memory times iterations: a few seconds of one core, which anyone who knows the address can ask for. */
    private static final long MAX_WORK_KIB = 2_097_152;

    public enum Variant {
        ARGON2I,
        ARGON2ID
    }

    public static Argon2Parameters argon2id(int memoryKib, int iterations) {
        return new Argon2Parameters(Variant.ARGON2ID, memoryKib, iterations, 1);
    }

    /** Why a hash from elsewhere is not computed with these. */
    Optional<String> objection() {
        String cost = "the Argon2 cost m=" + memoryKib + ",t=" + iterations + ",p=" + lanes;
        if (!isDefined()) {
            return Optional.of(cost + " is below what Argon2 allows");
        }
        if (memoryKib > MAX_MEMORY_KIB
                || iterations > MAX_ITERATIONS
                || lanes > MAX_LANES
                || (long) memoryKib * iterations > MAX_WORK_KIB) {
            return Optional.of(cost + " is over the limit of m=" + MAX_MEMORY_KIB + ",t=" + MAX_ITERATIONS + ",p="
                    + MAX_LANES + " and m*t=" + MAX_WORK_KIB);
        }
        return Optional.empty();
    }

    /** Hashes from an earlier, costlier setting must keep working after the operator lowers it. */
    boolean couldBeConfigured() {
        return isDefined()
                && variant == Variant.ARGON2ID
                && lanes == 1
                && memoryKib <= MAX_CONFIGURED_MEMORY_KIB
                && iterations <= MAX_ITERATIONS;
    }

    private boolean isDefined() {
        return iterations >= 1 && lanes >= 1 && memoryKib >= (long) MIN_KIB_PER_LANE * lanes;
    }
}
