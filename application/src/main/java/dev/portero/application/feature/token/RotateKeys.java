package dev.portero.application.feature.token;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.keys.KeyPairs;
import dev.portero.application.keys.SigningKey;
import dev.portero.application.keys.SigningKeys;
import dev.portero.application.store.Transactions;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Puts a new key in charge. The old one verifies until its last token has expired, so nobody is signed out. */
public final class RotateKeys {
    private static final Instant AFTER_EVERY_EXPIRY = Instant.parse("9999-01-01T00:00:00Z");

    /** The new key is published at once, and signs from this time. */
    public record Rotation(String keyId, Instant signsFrom) {}

    private final Transactions transactions;
    private final SigningKeys keys;
    private final KeyPairs keyPairs;
    private final TokenFeature.Terms terms;
    private final Audit audit;
    private final Clock clock;

    RotateKeys(
            Transactions transactions,
            SigningKeys keys,
            KeyPairs keyPairs,
            TokenFeature.Terms terms,
            Audit audit,
            Clock clock) {
        this.transactions = transactions;
        this.keys = keys;
        this.keyPairs = keyPairs;
        this.terms = terms;
        this.audit = audit;
        this.clock = clock;
    }

    /** Verifiers keep the published keys for a while, and would refuse a token under one that they have not seen. */
    public Rotation rotate(Actor actor) {
        SigningKey key = keyPairs.generate();
        // In whole seconds, as the times in a token are.
        Instant signsFrom = clock.instant().truncatedTo(ChronoUnit.SECONDS).plus(terms.keyLead());
        transactions.run(() -> {
            keys.retireAll(signsFrom.plus(terms.rotating().lifetime()).plus(SigningKey.MARGIN));
            keys.add(key);
            audit.record(Action.KEYS_ROTATED, null, actor, key.id());
        });
        return new Rotation(key.id(), signsFrom);
    }

    /** For a leak. Every key goes, since they are all stored alike. Access tokens die, and refresh tokens live on. */
    public String withdrawAll(Actor actor) {
        SigningKey key = keyPairs.generate();
        transactions.run(() -> {
            keys.retireAll(clock.instant());
            int removed;
            do {
                removed = keys.sweep(AFTER_EVERY_EXPIRY);
            } while (removed > 0);
            keys.add(key);
            audit.record(Action.KEYS_ROTATED, null, actor, key.id() + ", every other withdrawn");
        });
        return key.id();
    }

    /** Nodes that start together may each add one. That is harmless: all verify, and the oldest signs. */
    public void ensureOne() {
        if (keys.all().isEmpty()) {
            SigningKey key = keyPairs.generate();
            transactions.run(() -> keys.add(key));
        }
    }
}
