package dev.portero.adapters.crypto.password;

import static org.bouncycastle.crypto.params.Argon2Parameters.ARGON2_VERSION_13;
import static org.bouncycastle.crypto.params.Argon2Parameters.ARGON2_i;
import static org.bouncycastle.crypto.params.Argon2Parameters.ARGON2_id;

import dev.portero.adapters.crypto.heap.HashingMemory;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;

final class BouncyCastleArgon2 implements Argon2Engine {
    @Override
    public byte[] hash(byte[] password, byte[] salt, Argon2Parameters parameters, int length) {
        return HashingMemory.OF_THIS_HEAP.using(
                parameters.memoryKib() * 1024L, () -> compute(password, salt, parameters, length));
    }

    private static byte[] compute(byte[] password, byte[] salt, Argon2Parameters parameters, int length) {
        int type = parameters.variant() == Argon2Parameters.Variant.ARGON2ID ? ARGON2_id : ARGON2_i;
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new org.bouncycastle.crypto.params.Argon2Parameters.Builder(type)
                .withVersion(ARGON2_VERSION_13)
                .withSalt(salt)
                .withMemoryAsKB(parameters.memoryKib())
                .withIterations(parameters.iterations())
                .withParallelism(parameters.lanes())
                .build());
        byte[] hash = new byte[length];
        generator.generateBytes(password, hash);
        return hash;
    }
}
