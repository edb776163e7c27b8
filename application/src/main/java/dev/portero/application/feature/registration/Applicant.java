package dev.portero.application.feature.registration;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import dev.portero.domain.account.Standing;
import java.time.Instant;

/** What is known of someone before they have an account. */
public record Applicant(Contact contact, Profile profile, Role role, Groups groups) {

    public Applicant(Contact contact, Profile profile, Role role) {
        this(contact, profile, role, Groups.NONE);
    }

    Account toAccount(AccountId id, Credentials credentials, Approval approval, Instant now) {
        return new Account(
                id,
                contact,
                profile,
                credentials,
                Standing.unverified(role, approval).assign(groups),
                now,
                now);
    }
}
