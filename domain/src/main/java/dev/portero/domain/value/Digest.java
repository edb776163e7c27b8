package dev.portero.domain.value;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.security.MessageDigest;

/** The keyed hash under which a secret is stored. */
public record Digest(String value) {
    /** Compares in constant time. */
    public boolean matches(Digest other) {
        return MessageDigest.isEqual(value.getBytes(US_ASCII), other.value.getBytes(US_ASCII));
    }

    @Override
    public String toString() {
        return "Digest[hidden]";
    }
}
