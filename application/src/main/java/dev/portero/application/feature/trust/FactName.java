package dev.portero.application.feature.trust;

import dev.portero.application.trust.Facts;
import dev.portero.domain.account.AccountId;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The facts that are stored. In lower case these are the names in the database, so they never change. */
enum FactName {
    PASSWORD_UNPROVED,
    RECOVERY_ADDRESS_SUSPENDED,
    /** The detail is the hash of its id. */
    PASSKEY_UNCONFIRMED,
    /** The detail is a keyed hash of the IP address and browser. */
    SIGN_UP_CLIENT,
    /** The detail is the code challenge. */
    SIGN_UP_CHALLENGE,
    /** That of the latest sign-up with the same password. */
    REPEATED_SIGN_UP_CHALLENGE,
    /** A reader of the mailbox could not show that the sign-up was theirs. */
    SIGN_UP_DISPUTED,
    ADDRESS_CHANGE_CLIENT,
    ADDRESS_CHANGE_CHALLENGE,
    /** On purpose. The detail is the identity's id. */
    IDENTITY_UNLINKED,
    /** Of an identity that lost its link by a reset or a move. */
    LINK_LOST,
    /** Of the installation: what earlier releases kept elsewhere is here now. */
    FACTS_MIGRATED;

    static String subjectOf(AccountId account) {
        return "account " + account;
    }

    static void remove(Facts facts, AccountId account, Set<FactName> names) {
        facts.remove(subjectOf(account), names.stream().map(FactName::stored).collect(Collectors.toSet()));
    }

    Facts.Fact of(AccountId account) {
        return of(account, "");
    }

    Facts.Fact of(AccountId account, String detail) {
        return new Facts.Fact(subjectOf(account), stored(), detail);
    }

    String stored() {
        return name().toLowerCase(Locale.ROOT);
    }
}
