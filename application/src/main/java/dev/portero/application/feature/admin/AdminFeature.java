package dev.portero.application.feature.admin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.ReadAuditLog;
import dev.portero.application.callback.OutboundMessages;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.core.Core;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.mail.FailedMessages;
import dev.portero.application.ports.Stores;
import java.util.Optional;

/** What administrators see and do. */
public record AdminFeature(
        AuthorizeAdministrator authorize,
        ListAccounts list,
        InspectAccount inspect,
        ChangeStanding standing,
        ReviseAccount revise,
        Unlock unlock,
        ResetFactors resetFactors,
        DeleteAccount delete,
        ReadAuditLog auditLog,
        Statistics statistics,
        FailedMessages failedMail,
        Optional<FailedMessages> failedCallbacks,
        ResetOnBehalf reset) {

    public static AdminFeature on(Core core, OwnershipFeature ownership, Optional<OutboundMessages> callbacks) {

        Stores stores = core.stores();
        Accounts accounts = core.accounts();
        AccountChanges changes = core.changes();
        ChangeStanding standing = new ChangeStanding(changes, accounts);
        return new AdminFeature(
                new AuthorizeAdministrator(core.callers()),
                new ListAccounts(accounts),
                new InspectAccount(accounts, stores.lockouts(), core.clock()),
                standing,
                new ReviseAccount(changes, standing, ownership.moves()),
                new Unlock(changes, stores.lockouts()),
                new ResetFactors(changes),
                new DeleteAccount(changes, accounts, ownership.signUps(), ownership.retired(), ownership.erasure()),
                new ReadAuditLog(stores.auditLog(), core.clock()),
                new Statistics(accounts, stores.auditLog(), core.clock()),
                new FailedMessages(
                        core.transactions(),
                        stores.outbox(),
                        core.mailSeal()::label,
                        (actor, id) -> core.audit().record(Action.MAIL_RETRIED, null, actor, id),
                        core.ports().wakeMail(),
                        core.clock()),
                callbacks.map(present -> present.failures(core.audit())),
                new ResetOnBehalf(changes, core.issuer()));
    }
}
