package dev.portero.adapters.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Sealer;
import dev.portero.domain.value.Secret;
import java.util.HexFormat;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.generators.HKDFBytesGenerator;
import org.bouncycastle.crypto.params.HKDFParameters;

/** The deployment's one secret, from which each use gets a key of its own (HKDF-SHA-256). */
public final class MasterSecret {
    private static final int KEY_BYTES = 32;

    private final byte[] material;

    public MasterSecret(Secret secret) {
        this.material = secret.reveal().getBytes(UTF_8);
    }

    public Digests digests() {
        return new HmacDigests(derive("digests"));
    }

    public Sealer sealer() {
        return new AesGcmSealer(derive("sealing"));
    }

    /** The HS256 key where the operator sets none. */
    public Secret jwtSecret() {
        return new Secret(HexFormat.of().formatHex(derive("jwt")));
    }

    /** Safe to store, and tells whether a database was made under this secret. */
    public String fingerprint() {
        return HexFormat.of().formatHex(derive("fingerprint"));
    }

    private byte[] derive(String use) {
        HKDFBytesGenerator hkdf = new HKDFBytesGenerator(new SHA256Digest());
        hkdf.init(new HKDFParameters(material, null, ("portero " + use).getBytes(UTF_8)));
        byte[] key = new byte[KEY_BYTES];
        hkdf.generateBytes(key, 0, key.length);
        return key;
    }
}
