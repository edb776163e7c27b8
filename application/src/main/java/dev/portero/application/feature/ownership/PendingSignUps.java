package dev.portero.application.feature.ownership;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Actor;
import dev.portero.application.ownership.SignUps;
import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import java.time.Clock;
import java.time.Instant;
import java.util.List;

/**
 * Sign-ups whose address is not verified. Anyone can make one for any address. So it is deleted when someone proves
 * that address another way, or when it has waited too long.
 */
public final class PendingSignUps implements Sweepable {
    private static final int SWEEP_BATCH = 50;

    private final Accounts accounts;
    private final SignUps signUps;
    private final Erasure erasure;
    private final Clock clock;

    PendingSignUps(Accounts accounts, SignUps signUps, Erasure erasure, Clock clock) {
        this.accounts = accounts;
        this.signUps = signUps;
        this.erasure = erasure;
        this.clock = clock;
    }

    /** Also starts its time until the sweep again. */
    public void note(Account account) {
        signUps.note(account.id(), clock.instant());
    }

    public boolean includes(Account account) {
        return !account.standing().isVerified() && signUps.contains(account.id());
    }

    /** Erases the sign-up that has the address, if there is one. */
    public void release(EmailAddress email, Actor actor) {
        accounts.lock(email)
                .filter(this::includes)
                .ifPresent(account -> erasure.erase(account, actor, "unverified sign-up replaced"));
    }

    @Override
    public int sweep(Instant cutoff) {
        List<Account> locked = signUps.abandoned(cutoff, SWEEP_BATCH).stream()
                .flatMap(id -> accounts.lock(id).stream())
                .toList();
        // Asked again under the locks, since an owner may have verified one meanwhile.
        List<AccountId> still = signUps.abandoned(cutoff, SWEEP_BATCH);
        List<Account> abandoned =
                locked.stream().filter(account -> still.contains(account.id())).toList();
        abandoned.forEach(account -> erasure.erase(account, Actor.OPERATOR, "unverified sign-up expired"));
        return abandoned.size();
    }
}
