package dev.portero.adapters.crypto.password;

import com.goterl.lazysodium.SodiumJava;
import com.goterl.lazysodium.interfaces.PwHash;
import com.goterl.lazysodium.utils.LibraryLoader;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import dev.portero.application.store.Unavailable;
import java.io.File;
import java.io.IOException;

/** libsodium computes one lane with a 16-byte salt; any other hash goes to Bouncy Castle. */
final class SodiumArgon2 implements Argon2Engine {
    private static final SodiumJava SODIUM = load();

    private final Argon2Engine general = new BouncyCastleArgon2();

    /** The bundled library, or else the system's. Lazysodium's own unpacking leaves 3.5 MB behind at every start. */
    private static SodiumJava load() {
        try {
            File unpacked = Native.extractFromResourcePath("/" + LibraryLoader.getSodiumPathInResources());
            try {
                return new SodiumJava(unpacked.getAbsolutePath());
            } finally {
                // Where a loaded library cannot be deleted, JNA tries again at exit.
                boolean unused = unpacked.delete();
            }
        } catch (IOException | LinkageError | RuntimeException notForThisPlatform) {
            return new SodiumJava(LibraryLoader.Mode.SYSTEM_ONLY);
        }
    }

    @Override
    public byte[] hash(byte[] password, byte[] salt, Argon2Parameters parameters, int length) {
        if (parameters.variant() != Argon2Parameters.Variant.ARGON2ID
                || parameters.lanes() != 1
                || salt.length != PwHash.ARGON2ID_SALTBYTES
                || length < PwHash.ARGON2ID_BYTES_MIN) {
            return general.hash(password, salt, parameters, length);
        }
        byte[] hash = new byte[length];
        int status = SODIUM.crypto_pwhash(
                hash,
                length,
                password,
                password.length,
                salt,
                parameters.iterations(),
                new NativeLong(parameters.memoryKib() * 1024L),
                PwHash.Alg.PWHASH_ALG_ARGON2ID13.getValue());
        if (status != 0) {
            throw new Unavailable("there is no memory for a password hash", null);
        }
        return hash;
    }
}
