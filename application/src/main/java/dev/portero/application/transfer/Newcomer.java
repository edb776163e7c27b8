package dev.portero.application.transfer;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Standing;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An account as its source describes it, which may be without an id. */
public record Newcomer(
        @Nullable AccountId id,
        Contact contact,
        Profile profile,
        Credentials credentials,
        Standing standing,
        Instant createdAt,
        Instant updatedAt) {
    public Account toAccount(AccountId given) {
        return new Account(given, contact, profile, credentials, standing, createdAt, updatedAt);
    }
}
