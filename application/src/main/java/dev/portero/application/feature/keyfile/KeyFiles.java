package dev.portero.application.feature.keyfile;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.mail.Topic;
import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.KeyFile;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.SecretSpec;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys of a locked account: the current one, and one that was mailed and is not yet used. */
public final class KeyFiles {
    static final SecretSpec MAILED = new SecretSpec(Purpose.KEY_FILE, Shape.KEY, Duration.ofHours(24));

    public enum Match {
        CURRENT,
        MAILED,
        WRONG,
        NO_KEY
    }

    private final AccountChanges changes;
    private final SecretRedeemer redeemer;
    private final TrustStore trust;
    private final Digests digests;

    KeyFiles(AccountChanges changes, SecretRedeemer redeemer, TrustStore trust, Digests digests) {
        this.changes = changes;
        this.redeemer = redeemer;
        this.trust = trust;
        this.digests = digests;
    }

    public Match match(Account account, Secret key) {
        KeyFile current = account.credentials().keyFile();
        if (current != null && current.digest().matches(digest(account, key))) {
            return Match.CURRENT;
        }
        return switch (redeemer.check(new PresentedSecret.ByAccount(account.id(), MAILED, key), Client.NONE)) {
            case Verdict.Right right ->
                trust.of(account).keyFileAddress(account.contact()).equals(Optional.of(right.sentTo()))
                        ? Match.MAILED
                        : Match.WRONG;
            case Verdict.Miss miss -> current == null && miss != Verdict.Miss.WRONG ? Match.NO_KEY : Match.WRONG;
        };
    }

    /** A mailed key becomes the current one when it is first used. */
    public Account adoptMailed(Account account, Secret key, Client client) {
        return replace(account, key, null, client);
    }

    Account replace(Account account, Secret key, @Nullable Instant downloadedAt, Client client) {
        return set(account, new KeyFile(digest(account, key), changes.now(), downloadedAt), client);
    }

    Account set(Account account, @Nullable KeyFile keyFile, Client client) {
        return changes.save(
                account.with(account.credentials().withKeyFile(keyFile), changes.now()),
                Actor.owner(account, client),
                Effects.of(Action.KEY_FILE_CHANGED).telling(Topic.KEY_FILE_CHANGED));
    }

    private Digest digest(Account account, Secret key) {
        return digests.of("key file " + account.id(), Shape.KEY.normalize(key));
    }
}
