package dev.portero.application.feature.registration;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.password.Lockouts;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Policy;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.account.Role;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Client;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds or makes the account for an address that another provider has verified, which is as good as reading its mailbox. */
public final class ProviderVerifiedAddresses {
    public sealed interface Result permits Created, Existing, Barred, Register.Closed, Register.OutsideDomains {}

    /** It is verified now, and holds nothing that was set before its address was proved. */
    public record Existing(Account account) implements Result {}

    /** An administrator has shut the account, and nothing about it was changed. */
    public record Barred(Refusal reason) implements Result {}

    private final Accounts accounts;
    private final AccountChanges changes;
    private final Policy policy;
    private final RepeatedSignUps repeats;
    private final Lockouts lockouts;

    ProviderVerifiedAddresses(
            Accounts accounts, AccountChanges changes, Policy policy, RepeatedSignUps repeats, Lockouts lockouts) {
        this.accounts = accounts;
        this.changes = changes;
        this.policy = policy;
        this.repeats = repeats;
        this.lockouts = lockouts;
    }

    /** Runs in the caller's transaction, and leaves the account locked. */
    public Result accountOf(EmailAddress email, @Nullable Name name, Client client) {
        Optional<Account> holder = accounts.lock(email);
        if (holder.isPresent()) {
            return handOver(holder.get(), name, client);
        }
        if (!policy.registrationOpen()) {
            return new Register.Closed();
        }
        if (!policy.domains().admits(email)) {
            return new Register.OutsideDomains();
        }
        Account account = draft(accounts.nextId(), email, name, client).verify(changes.now());
        if (changes.writer().add(account).isPresent()) {
            // Another sign-up came between.
            return handOver(accounts.lock(email).orElseThrow(), name, client);
        }
        return new Created(changes.announce(account, Actor.owner(account, client), Effects.of(Action.REGISTERED)));
    }

    private Result handOver(Account holder, @Nullable Name name, Client client) {
        Optional<Refusal> refusal =
                holder.standing().verify(changes.now()).refusal().filter(reason -> reason != Refusal.PENDING);
        if (refusal.isPresent()) {
            return new Barred(refusal.get());
        }
        if (holder.standing().isVerified()) {
            return new Existing(holder);
        }
        Account owned = repeats.handOver(holder, draft(holder.id(), holder.email(), name, client));
        lockouts.clear(Lockouts.subjectOf(owned.id()));
        return new Existing(changes.announce(
                owned,
                Actor.owner(owned, client),
                Effects.of(Action.ADDRESS_VERIFIED).under(RevocationRule.HANDOVER)));
    }

    private Account draft(AccountId id, EmailAddress email, @Nullable Name name, Client client) {
        Contact contact = new Contact(email, null, client.languageOr(Language.ENGLISH));
        boolean waits = policy.approvalNeeded() || !policy.registrationOpen();
        return new Applicant(contact, Profile.named(name != null ? name : Name.after(email)), Role.USER)
                .toAccount(
                        id,
                        new Credentials(null, null, MailedFactor.OFF),
                        waits ? Approval.PENDING : Approval.APPROVED,
                        changes.now());
    }
}
