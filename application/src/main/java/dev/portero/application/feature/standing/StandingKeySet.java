package dev.portero.application.feature.standing;

import dev.portero.application.audit.Action;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.event.Event;
import dev.portero.application.secret.Digests;
import dev.portero.application.session.Caller;
import dev.portero.application.standing.StandingKeys;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.StandingKey;
import dev.portero.domain.code.Shape;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An account's API keys, or its trusted devices. */
final class StandingKeySet {
    /** Using a key writes at most this often. */
    private static final Duration ROUGHLY = Duration.ofHours(1);

    record Made(StandingKey key, Secret secret) {}

    private final AccountChanges changes;
    private final Digests digests;
    private final RandomGenerator random;
    private final Clock clock;
    private final StandingKeys keys;
    private final StandingKey.Kind kind;
    private final String prefix;

    StandingKeySet(
            AccountChanges changes,
            Digests digests,
            RandomGenerator random,
            Clock clock,
            StandingKeys keys,
            StandingKey.Kind kind,
            String prefix) {
        this.changes = changes;
        this.digests = digests;
        this.random = random;
        this.clock = clock;
        this.keys = keys;
        this.kind = kind;
        this.prefix = prefix;
    }

    List<StandingKey> of(AccountId account) {
        return stored(account).filter(key -> key.isLive(clock.instant())).toList();
    }

    Made add(Account account, String name, @Nullable Instant expiresAt) {
        Secret secret = new Secret(prefix + Shape.TOKEN.generate(random).reveal());
        String id = Long.toString(random.nextLong(1, Long.MAX_VALUE));
        StandingKey key =
                new StandingKey(id, account.id(), kind, name, digest(secret), clock.instant(), expiresAt, null);
        keys.add(key);
        return new Made(key, secret);
    }

    Optional<StandingKey> find(Secret secret) {
        return secret.reveal().startsWith(prefix)
                ? keys.find(digest(secret)).filter(key -> key.isLive(clock.instant()))
                : Optional.empty();
    }

    boolean isUseWorthNoting(StandingKey key) {
        Instant last = key.lastUsedAt();
        return last == null || !clock.instant().isBefore(last.plus(ROUGHLY));
    }

    void noteUse(StandingKey key) {
        keys.noteUse(key.id(), clock.instant());
    }

    void remove(StandingKey key) {
        keys.remove(key.id());
    }

    /** Empty unless the key is the caller's own. Ending one gives nobody anything, so it takes no proof. */
    Optional<StandingKey> end(Caller caller, String id, Action action) {
        return changes.ofCaller(caller, account -> {
            Optional<StandingKey> own =
                    stored(account.id()).filter(key -> key.id().equals(id)).findFirst();
            own.ifPresent(key -> {
                remove(key);
                changes.announce(account, caller.actor(), Effects.of(action, id));
            });
            return own;
        });
    }

    void revoke(Event.ActionTaken taken) {
        if (taken.rule()
                .ends(kind == StandingKey.Kind.API_KEY ? RevocationRule.Also.API_KEYS : RevocationRule.Also.DEVICES)) {
            stored(taken.account().id()).forEach(this::remove);
        }
    }

    private Stream<StandingKey> stored(AccountId account) {
        return keys.of(account).stream().filter(key -> key.kind() == kind);
    }

    private Digest digest(Secret secret) {
        return digests.of("standing key " + kind, secret.reveal());
    }
}
