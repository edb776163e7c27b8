package dev.portero.adapters.crypto.password;

/** Everything but password and salt that decides an Argon2 (version 1.3) hash. */
public record Argon2Parameters(Variant variant, int memoryKib, int iterations, int lanes) {
    public enum Variant {
        ARGON2I,
        ARGON2ID
    }

    public static Argon2Parameters argon2id(int memoryKib, int iterations) {
        return new Argon2Parameters(Variant.ARGON2ID, memoryKib, iterations, 1);
    }
}
