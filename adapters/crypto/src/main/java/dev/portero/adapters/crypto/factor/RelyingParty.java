package dev.portero.adapters.crypto.factor;

import java.util.List;

/** Whom passkeys are made for, and the origins whose pages may use them. */
public record RelyingParty(String id, String name, List<String> origins) {}
