package dev.portero.adapters.crypto.password;

import java.lang.System.Logger.Level;
import java.util.function.Supplier;

/** Computes Argon2. Every engine gives the same bytes. */
interface Argon2Engine {
    byte[] hash(byte[] password, byte[] salt, Argon2Parameters parameters, int length);

    /** libsodium, which is more than twice as fast, or Bouncy Castle where the native library does not load. */
    static Argon2Engine fastest(Supplier<Argon2Engine> libsodium) {
        try {
            return libsodium.get();
        } catch (LinkageError | RuntimeException e) {
            System.getLogger(Argon2Engine.class.getName())
                    .log(Level.WARNING, "libsodium did not load, so passwords are hashed more slowly in Java: " + e);
            return new BouncyCastleArgon2();
        }
    }
}
