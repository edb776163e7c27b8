package dev.portero.application.keys;

import java.util.List;
import java.util.Map;

/** Makes signing keys, and shows their public halves. */
public interface KeyPairs {
    SigningKey generate();

    /** A JSON Web Key for each valid key, as its members. */
    List<Map<String, String>> publicKeys();
}
