package dev.portero.application.event;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.domain.account.Account;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that happened to a locked account. Listeners run in the same transaction, so they succeed or fail with it. */
public sealed interface Event {
    /** Not for an import, which would flood the listeners. */
    record AccountAdded(Account account) implements Event {}

    /** Both are as the store has them. */
    record AccountUpdated(Account before, Account after) implements Event {}

    /** It is still stored. */
    record AccountDeleting(Account account) implements Event {}

    /**
     * What someone did, as the audit log has it, and the rule for what that ends.
     *
     * @param session the one that the rule's {@code ONE} or {@code OTHERS} refers to
     */
    record ActionTaken(
            Account account,
            Action action,
            Actor actor,
            RevocationRule rule,
            @Nullable SessionId session) implements Event {}

    record SessionOpened(Session session) implements Event {}

    /** They are one account's, and still stored. One that runs out by itself is not told of. */
    record SessionsEnding(List<Session> sessions) implements Event {}
}
