package dev.portero.domain.signup;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.password.PasswordHash;
import java.time.Instant;
import java.util.Optional;

/**
 * What becomes of an unverified account when someone else asks for its address. Nobody can tell which of two sign-ups is the
 * owner's. With one password they are one person's. With two, what either party set is dropped.
 *
 * @param signedUp whether the account came from a sign-up, and not from an import or an administrator
 */
public record Contest(Account existing, boolean signedUp) {

    /** The password that someone set on the account without proving its address. */
    public static Optional<PasswordHash> unprovedPassword(Account account) {
        return account.standing().isVerified()
                ? Optional.empty()
                : Optional.ofNullable(account.credentials().password());
    }

    /** After a second sign-up, which would have made {@code wanted}. */
    public Account afterSignUp(Account wanted, boolean samePassword, Instant now) {
        // An import's name and standing come from the operator, but its password may still be a stranger's.
        if (!signedUp) {
            return samePassword ? existing : existing.withoutUnprovedWaysIn(now);
        }
        Account kept = withEasierApproval(wanted, now);
        return samePassword ? kept : kept.withoutUnprovedWaysIn(now).anonymous(now);
    }

    /** After the reader of the mailbox has said that they did not sign up. */
    public Account disowned(Instant now) {
        return afterSignUp(existing, false, now);
    }

    /** After a provider has verified the address for someone who would have made {@code wanted}. */
    public Account handedOver(Account wanted, Instant now) {
        Account cleared = afterSignUp(wanted, false, now);
        Account named = signedUp
                ? cleared.with(wanted.contact(), now)
                        .with(cleared.profile().rename(wanted.profile().name()), now)
                : cleared;
        return named.verify(now);
    }

    /** A stranger's choice of API must not make the owner wait for an administrator. The role comes with that choice. */
    private Account withEasierApproval(Account wanted, Instant now) {
        boolean easier = existing.standing().approval() == Approval.PENDING
                && !existing.standing().blocked()
                && wanted.standing().approval() == Approval.APPROVED;
        return easier
                ? new Account(
                        existing.id(),
                        wanted.contact(),
                        wanted.profile(),
                        wanted.credentials(),
                        wanted.standing(),
                        existing.createdAt(),
                        now)
                : existing;
    }
}
