package dev.portero.domain.account;

import dev.portero.domain.password.PasswordHash;
import java.time.Instant;
import java.util.Map;

/**
 * One person's account, the same behind every API.
 *
 * <p>It starts unverified, by registration or invitation, and is verified when its owner shows a secret that was
 * mailed to its address. It may also wait for approval. Once verified and approved it can sign in, until it is
 * blocked, rejected or deleted.
 */
public record Account(
        AccountId id,
        Contact contact,
        Profile profile,
        Credentials credentials,
        Standing standing,
        Instant createdAt,
        Instant updatedAt) {

    public EmailAddress email() {
        return contact.email();
    }

    public Role role() {
        return standing.role();
    }

    public StrongFactors strongFactors() {
        return credentials.strongFactors();
    }

    public Account verify(Instant now) {
        return standing.isVerified() ? this : with(standing.verify(now), now);
    }

    /** Voids the key file. Before verification anyone may have entered the recovery address, so that goes too. */
    public Account resetPassword(PasswordHash hash, Instant now) {
        Contact kept = standing.isVerified() ? contact : new Contact(email(), null, contact.language());
        return new Account(
                id,
                kept,
                profile,
                credentials.withPassword(hash).withKeyFile(null),
                standing.verify(now),
                createdAt,
                now);
    }

    /**
     * Without the credentials that were set before anyone had proved the address. An imported authenticator app stays: it lets
     * nobody in by itself, and a stranger's sign-up must not take a second factor away.
     */
    public Account withoutUnprovedWaysIn(Instant now) {
        return withoutPassword(now)
                .with(StrongFactors.NONE.withTotp(strongFactors().totp()), now);
    }

    /** Without the key file and the recovery address too, which whoever had the password could have set. */
    public Account withoutPassword(Instant now) {
        return withoutRecoveryAddress(now)
                .with(new Credentials(null, null, credentials.mailedFactor(), strongFactors()), now);
    }

    public Account withoutRecoveryAddress(Instant now) {
        return with(new Contact(email(), null, contact.language()), now);
    }

    /** Without what was said of its owner. It is named after its address until the owner gives a name. */
    public Account anonymous(Instant now) {

        return with(new Profile(Name.after(email()), null, profile.priority(), Map.of(), profile.externalId()), now);
    }

    public Account moveTo(EmailAddress email, Instant now) {
        return with(new Contact(email, contact.recoveryEmail(), contact.language()), now);
    }

    public Account with(Contact changed, Instant now) {
        return new Account(id, changed, profile, credentials, standing, createdAt, now);
    }

    public Account with(Profile changed, Instant now) {
        return new Account(id, contact, changed, credentials, standing, createdAt, now);
    }

    public Account with(Credentials changed, Instant now) {
        return new Account(id, contact, profile, changed, standing, createdAt, now);
    }

    public Account with(StrongFactors changed, Instant now) {
        return with(credentials.withStrongFactors(changed), now);
    }

    public Account with(Standing changed, Instant now) {
        return new Account(id, contact, profile, credentials, changed, createdAt, now);
    }
}
