package dev.portero.adapters.crypto.password;

import com.goterl.lazysodium.SodiumJava;
import com.goterl.lazysodium.interfaces.PwHash;
import com.goterl.lazysodium.utils.LibraryLoader;
import com.sun.jna.NativeLong;
import dev.portero.application.store.Unavailable;

/** libsodium computes one lane with a 16-byte salt; any other hash goes to Bouncy Castle. */
final class SodiumArgon2 implements Argon2Engine {
    private final SodiumJava sodium = new SodiumJava(LibraryLoader.Mode.PREFER_BUNDLED);
    private final Argon2Engine general = new BouncyCastleArgon2();

    @Override
    public byte[] hash(byte[] password, byte[] salt, Argon2Parameters parameters, int length) {
        if (parameters.variant() != Argon2Parameters.Variant.ARGON2ID
                || parameters.lanes() != 1
                || salt.length != PwHash.ARGON2ID_SALTBYTES
                || length < PwHash.ARGON2ID_BYTES_MIN) {
            return general.hash(password, salt, parameters, length);
        }
        byte[] hash = new byte[length];
        int status = sodium.crypto_pwhash(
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
