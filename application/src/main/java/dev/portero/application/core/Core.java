package dev.portero.application.core;

import dev.portero.application.account.AccountWriter;
import dev.portero.application.account.Accounts;
import dev.portero.application.account.CurrentAccounts;
import dev.portero.application.audit.Audit;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.code.Guesses;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.code.SecretRedeemer;
import dev.portero.application.event.Event;
import dev.portero.application.event.Events;
import dev.portero.application.mail.MailLimits;
import dev.portero.application.mail.MailSeal;
import dev.portero.application.mail.Mailer;
import dev.portero.application.password.PasswordCheck;
import dev.portero.application.password.SealedHashes;
import dev.portero.application.ports.Stores;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.session.Callers;
import dev.portero.application.session.Revoker;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Policy;
import dev.portero.domain.password.LockoutPolicy;
import java.time.Clock;

/** The rules that exist once, on the ports that they use. Each feature makes its use cases from these. */
public record Core(
        Ports ports,
        Policy policy,
        Events events,
        Audit audit,
        MailSeal mailSeal,
        Mailer mailer,
        Guesses guesses,
        SecretIssuer issuer,
        SecretRedeemer redeemer,
        PasswordCheck passwordCheck,
        Callers callers,
        Revoker revoker,
        AccountChanges changes) {

    public static Core on(Ports ports, Policy policy, LockoutPolicy lockout, int strangersMailsPerDay) {
        Stores stores = ports.stores();
        Transactions transactions = stores.transactions();
        Accounts accounts = new CurrentAccounts(stores.accounts(), ports.clock());
        Digests digests = ports.digests();
        Clock clock = ports.clock();

        Audit audit = new Audit(stores.auditLog(), clock);
        MailSeal seal = new MailSeal(ports.sealer());
        MailLimits limits = new MailLimits(stores.tallies(), stores.lockouts(), digests, strangersMailsPerDay);
        Mailer mailer = new Mailer(transactions, stores.outbox(), limits, seal, ports.wakeMail(), clock);

        Guesses guesses = new Guesses(ports.optional().budgets(), stores.lockouts(), mailer, audit, digests, clock);
        SecretIssuer issuer = new SecretIssuer(stores.secrets(), mailer, guesses, digests, ports.random(), clock);
        Callers callers = new Callers(accounts, stores.sessions());
        Events events = new Events();
        AccountWriter writer = new AccountWriter(stores.accounts(), events);
        Revoker revoker = new Revoker(stores.sessions(), stores.blacklist(), stores.secrets(), events);
        AccountChanges changes =
                new AccountChanges(transactions, accounts, callers, revoker, writer, mailer, audit, events, clock);
        events.on(
                Event.ActionTaken.class,
                taken -> guesses.noteChange(taken.account().id(), taken.action()));
        return new Core(
                ports,
                policy,
                events,
                audit,
                seal,
                mailer,
                guesses,
                issuer,
                new SecretRedeemer(accounts, stores.secrets(), stores.tallies(), guesses, digests, clock),
                new PasswordCheck(
                        transactions,
                        ports.evenlyPaced(),
                        accounts,
                        writer,
                        stores.lockouts(),
                        lockout,
                        new SealedHashes(ports.hasher(), ports.sealer()),
                        digests,
                        audit,
                        clock),
                callers,
                revoker,
                changes);
    }

    public Stores stores() {
        return ports.stores();
    }

    public Transactions transactions() {
        return stores().transactions();
    }

    public Accounts accounts() {
        return new CurrentAccounts(stores().accounts(), clock());
    }

    public Clock clock() {
        return ports.clock();
    }

    public Envelopes envelopes() {
        return ports.envelopes();
    }

    public SealedHashes hasher() {
        return new SealedHashes(ports.hasher(), ports.sealer());
    }
}
