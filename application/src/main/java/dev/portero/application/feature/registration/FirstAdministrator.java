package dev.portero.application.feature.registration;

import dev.portero.application.account.AccountQuery;
import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.PendingSignUps;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.secret.Sealer;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Lets whoever can read the server's output create an administrator while there is none. The token is its own sealed
 * expiry, so nothing is stored and every node accepts it. What spends it is that an administrator exists.
 */
public final class FirstAdministrator {
    public static final Duration LIFETIME = Duration.ofHours(1);
    private static final String CONTEXT = "first administrator";

    public sealed interface Result {}

    public record Appointed(Account account) implements Result {}

    public enum Failed implements Result {
        BAD_TOKEN,
        EXPIRED,
        ADDRESS_TAKEN
    }

    private final Transactions transactions;
    private final Accounts accounts;
    private final AccountChanges changes;
    private final PendingSignUps signUps;
    private final PasswordHasher hasher;
    private final Sealer sealer;

    FirstAdministrator(
            Transactions transactions,
            Accounts accounts,
            AccountChanges changes,
            PendingSignUps signUps,
            PasswordHasher hasher,
            Sealer sealer) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.changes = changes;
        this.signUps = signUps;
        this.hasher = hasher;
        this.sealer = sealer;
    }

    public Optional<Secret> offer() {
        return exists()
                ? Optional.empty()
                : Optional.of(new Secret(
                        sealer.seal(CONTEXT, changes.now().plus(LIFETIME).toString())));
    }

    public Result create(Secret token, Contact contact, Name name, NewPassword password, Client client) {
        Optional<Instant> expiry = sealer.open(CONTEXT, token.reveal()).map(Instant::parse);
        if (expiry.isEmpty() || exists()) {
            return Failed.BAD_TOKEN;
        }
        if (!changes.now().isBefore(expiry.get())) {
            return Failed.EXPIRED;
        }
        Applicant applicant = new Applicant(contact, Profile.named(name), Role.ADMIN);
        Credentials credentials = new Credentials(hasher.hash(password.password()), null, MailedFactor.OFF);
        return transactions.call(() -> add(applicant, credentials, client));
    }

    private Result add(Applicant applicant, Credentials credentials, Client client) {
        AccountId id = accounts.nextId();
        // Asked again where transactions run one by one, so that a race has one winner.
        if (accounts.hasActiveAdministratorBesides(id)) {
            return Failed.BAD_TOKEN;
        }
        signUps.release(applicant.contact().email(), new Actor(null, client));
        Instant now = changes.now();
        Account account =
                applicant.toAccount(id, credentials, Approval.APPROVED, now).verify(now);
        if (changes.writer().add(account).isPresent()) {
            return Failed.ADDRESS_TAKEN;
        }
        changes.announce(account, new Actor(null, client), Effects.of(Action.CREATED, Role.ADMIN.name()));
        return new Appointed(account);
    }

    private boolean exists() {
        return accounts.page(new AccountQuery(null, Role.ADMIN, null, null, null, Integer.MAX_VALUE)).stream()
                .anyMatch(account -> account.standing().isActiveAdministrator());
    }
}
