package dev.portero.domain.trust;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Passkey;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The credentials of an account that someone other than the owner of its mailbox may have set.
 *
 * @param passwordUnproved the account got its address by a link alone, so its password may be a stranger's
 * @param recoveryAddressSuspended it dates from before the last reset, and the owner has not confirmed it
 * @param unconfirmedPasskeys the ids of those from before the last reset that have not been a second step since
 */
public record Trust(boolean passwordUnproved, boolean recoveryAddressSuspended, Set<String> unconfirmedPasskeys) {
    public static final Trust FULL = new Trust(false, false, Set.of());

    /** The new password is the mailbox owner's, but whoever had the old one could have added the rest. */
    public static Trust afterReset(Account reset) {
        return new Trust(
                false,
                reset.contact().recoveryEmail() != null,
                reset.strongFactors().passkeys().stream().map(Passkey::id).collect(Collectors.toUnmodifiableSet()));
    }

    public Trust withPasswordUnproved(boolean unproved) {
        return new Trust(unproved, recoveryAddressSuspended, unconfirmedPasskeys);
    }

    public Trust withRecoveryAddressConfirmed() {
        return new Trust(passwordUnproved, false, unconfirmedPasskeys);
    }

    public Trust withPasskeysConfirmed(Collection<String> ids) {
        return new Trust(
                passwordUnproved,
                recoveryAddressSuspended,
                unconfirmedPasskeys.stream().filter(id -> !ids.contains(id)).collect(Collectors.toUnmodifiableSet()));
    }

    /** Whether a provider's word, or a mailed link or code, may sign in. If not, its user could land in a stranger's account. */
    public boolean admitsMailboxAlone() {
        return !passwordUnproved;
    }

    public boolean admitsAlone(Passkey passkey) {
        return !unconfirmedPasskeys.contains(passkey.id());
    }

    /** Where a key file is mailed. One that went anywhere else does not work. */
    public Optional<EmailAddress> keyFileAddress(Contact contact) {
        if (contact.recoveryEmail() == null || !recoveryAddressSuspended) {
            return Optional.ofNullable(contact.recoveryEmail());
        }
        return admitsMailboxAlone() ? Optional.of(contact.email()) : Optional.empty();
    }
}
