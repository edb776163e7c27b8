package dev.portero.application.code;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Topic;
import dev.portero.application.password.Lockouts;
import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.code.GuessBudget;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.session.Client;
import java.time.Clock;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Keeps the {@link GuessBudget}s of a locked account, records its wrong tries and warns its owner. */
public final class Guesses {
    /** Whoever has the mailbox can reset the password, and must not get new tries at the app's codes by that. */
    private static final Set<GuessBudget.Kind> MAILED =
            EnumSet.complementOf(EnumSet.of(GuessBudget.Kind.AUTHENTICATOR_APP));

    private final GuessBudgets budgets;
    private final Lockouts locks;
    private final Mailer mailer;
    private final Audit audit;
    private final Digests digests;
    private final Clock clock;

    public Guesses(GuessBudgets budgets, Lockouts locks, Mailer mailer, Audit audit, Digests digests, Clock clock) {
        this.budgets = budgets;
        this.locks = locks;
        this.mailer = mailer;
        this.audit = audit;
        this.digests = digests;
        this.clock = clock;
    }

    /** The budget of a mailed code for this purpose. */
    static GuessBudget.Kind kindOf(Purpose purpose) {
        return switch (purpose) {
            case RESET_PASSWORD -> GuessBudget.Kind.RESET_PASSWORD;
            case SIGN_IN -> GuessBudget.Kind.SIGN_IN;
            case PASSWORDLESS -> GuessBudget.Kind.PASSWORDLESS;
            case CHANGE_ADDRESS -> GuessBudget.Kind.CHANGE_ADDRESS;
            case CHALLENGE,
                    VERIFY_ADDRESS,
                    VERIFY_ADDRESS_AGAIN,
                    INVITATION,
                    KEY_FILE,
                    TOTP_SETUP,
                    PASSKEY_SETUP,
                    RESET_LINK,
                    ADMINISTRATORS_RESET_LINK,
                    CONFIRM_RECOVERY,
                    CONFIRM_RECOVERY_AGAIN ->
                throw new IllegalArgumentException(purpose + " has no budget, so its secret must not be a short one");
        };
    }

    /** Whether a code of this kind, sent to this address, can still be tried. */
    boolean allows(Account account, GuessBudget.Kind kind, EmailAddress sentTo) {
        return !find(subjectOf(account.id()), kind).isSpent()
                && lockNewAddress(kind, sentTo)
                        .filter(subject -> find(subject, kind).isSpent())
                        .isEmpty();
    }

    void noteWrong(Account account, GuessBudget.Kind kind, EmailAddress sentTo, Client client) {
        lockNewAddress(kind, sentTo)
                .ifPresent(subject ->
                        budgets.save(subject, kind, find(subject, kind).missed(clock.instant())));
        GuessBudget before = find(subjectOf(account.id()), kind);
        GuessBudget after = before.missed(clock.instant());
        budgets.save(subjectOf(account.id()), kind, after);
        if (after.ownerTold() && !before.ownerTold()) {
            mailer.tell(account, Topic.WRONG_CODES, Client.NONE);
        }
        // The second step of a sign-in records its own failures.
        if (kind != GuessBudget.Kind.SIGN_IN && kind != GuessBudget.Kind.AUTHENTICATOR_APP) {
            audit.record(
                    Action.WRONG_CODE,
                    account.id(),
                    new Actor(null, client),
                    kind.name().toLowerCase(Locale.ROOT));
        }
    }

    public void noteSignIn(AccountId account) {
        budgets.of(subjectOf(account)).forEach((kind, before) -> {
            GuessBudget after = before.signedIn(clock.instant());
            if (!after.equals(before)) {
                budgets.save(subjectOf(account), kind, after);
            }
        });
    }

    /** Someone has shown that they read the address that an account moves to. */
    public void noteProved(EmailAddress newAddress) {
        GuessBudget.Kind kind = GuessBudget.Kind.CHANGE_ADDRESS;
        lockNewAddress(kind, newAddress).ifPresent(subject -> budgets.save(subject, kind, GuessBudget.FULL));
    }

    public void noteChange(AccountId account, Action action) {
        Set<GuessBudget.Kind> refilled = switch (action) {
            case PASSWORD_RESET -> MAILED;
            case PASSWORD_CHANGED, FACTORS_RESET, UNLOCKED, DELETED -> EnumSet.allOf(GuessBudget.Kind.class);
            default -> Set.of();
        };
        if (!refilled.isEmpty()) {
            budgets.of(subjectOf(account)).keySet().stream()
                    .filter(refilled::contains)
                    .forEach(kind -> budgets.save(subjectOf(account), kind, GuessBudget.FULL));
        }
    }

    /**
     * The code for a change of address would be guessed by the account's own user, who can refill its budget or make more
     * accounts. So the address has a budget too.
     */
    private Optional<String> lockNewAddress(GuessBudget.Kind kind, EmailAddress sentTo) {
        if (kind != GuessBudget.Kind.CHANGE_ADDRESS) {
            return Optional.empty();
        }
        String subject = digests.of("guessed address", sentTo.canonical()).value();
        locks.lock(subject);
        return Optional.of(subject);
    }

    private GuessBudget find(String subject, GuessBudget.Kind kind) {
        return budgets.of(subject).getOrDefault(kind, GuessBudget.FULL);
    }

    private static String subjectOf(AccountId account) {
        return "account " + account;
    }
}
