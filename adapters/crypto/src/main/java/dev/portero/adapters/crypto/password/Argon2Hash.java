package dev.portero.adapters.crypto.password;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An Argon2 hash and its PHC string. */
final class Argon2Hash {
    private static final Pattern PHC = Pattern.compile(
            "\\$(argon2id|argon2i)\\$v=19\\$m=(\\d{1,9}),t=(\\d{1,9}),p=(\\d{1,9})\\$([A-Za-z0-9+/]{11,86})\\$([A-Za-z0-9+/]{16,171})");
    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;

    private final Argon2Parameters parameters;
    private final byte[] salt;
    private final byte[] hash;

    private Argon2Hash(Argon2Parameters parameters, byte[] salt, byte[] hash) {
        this.parameters = parameters;
        this.salt = salt;
        this.hash = hash;
    }

    static Argon2Hash compute(Argon2Engine engine, byte[] password, Argon2Parameters parameters, SecureRandom random) {
        byte[] salt = new byte[SALT_BYTES];
        random.nextBytes(salt);
        return new Argon2Hash(parameters, salt, engine.hash(password, salt, parameters, HASH_BYTES));
    }

    static Optional<Argon2Hash> parse(String encoded) {
        Matcher phc = PHC.matcher(encoded);
        if (!phc.matches()) {
            return Optional.empty();
        }
        Argon2Parameters parameters = new Argon2Parameters(
                Argon2Parameters.Variant.valueOf(phc.group(1).toUpperCase(Locale.ROOT)),
                Integer.parseInt(phc.group(2)),
                Integer.parseInt(phc.group(3)),
                Integer.parseInt(phc.group(4)));
        try {
            return Optional.of(new Argon2Hash(
                    parameters,
                    Base64.getDecoder().decode(phc.group(5)),
                    Base64.getDecoder().decode(phc.group(6))));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    Argon2Parameters parameters() {
        return parameters;
    }

    boolean matches(Argon2Engine engine, byte[] password) {
        return MessageDigest.isEqual(hash, engine.hash(password, salt, parameters, hash.length));
    }

    String encode() {
        Base64.Encoder base64 = Base64.getEncoder().withoutPadding();
        return "$" + parameters.variant().name().toLowerCase(Locale.ROOT) + "$v=19$m=" + parameters.memoryKib() + ",t="
                + parameters.iterations() + ",p=" + parameters.lanes() + "$" + base64.encodeToString(salt) + "$"
                + base64.encodeToString(hash);
    }
}
