package dev.portero.application.oidc;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.session.SessionId;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Stores whose each delegated session is, for as long as the session. Writers hold the account's lock. */
public interface ClientSessions {
    void add(ClientSession session);

    Optional<ClientSession> find(SessionId id);

    /** Oldest first. */
    List<ClientSession> of(AccountId account);

    /** Those of these sessions that are a client's. There are a few hundred at most. */
    default List<ClientSession> among(List<SessionId> ids) {
        return ids.stream().flatMap(id -> find(id).stream()).toList();
    }

    /** Those that any of these sessions of the account approved, oldest first. This default reads all of the account's. */
    default List<ClientSession> approvedBy(AccountId account, Set<SessionId> parents) {
        return of(account).stream()
                .filter(session -> parents.contains(session.parent()))
                .toList();
    }

    /** Some of the client's sessions. */
    List<SessionId> ofClient(String client, int limit);
}
