package dev.portero.application.oidc;

import dev.portero.application.core.Core;
import dev.portero.application.session.SessionObserver;
import dev.portero.application.session.SessionPages;
import dev.portero.application.session.Sessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.Scope;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.TokenForm;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sessions that clients hold on an account. They end with the sign-in that approved them, and their clients are told. */
public final class Applications implements SessionObserver {
    /** A client that signs in silently on every page load would otherwise pile them up. */
    private static final int MAX_PER_SIGN_IN = 50;

    private final Core core;
    private final OAuthClients clients;
    private final ClientSessions links;
    private final BackChannel backChannel;

    Applications(Core core, OAuthClients clients, ClientSessions links, BackChannel backChannel) {
        this.core = core;
        this.clients = clients;
        this.links = links;
        this.backChannel = backChannel;
    }

    /** The client behind each of these sessions that has one. */
    public Map<SessionId, OAuthClient> behind(List<Session> sessions) {
        Map<String, Optional<OAuthClient>> byId = new HashMap<>();
        Map<SessionId, OAuthClient> found = new HashMap<>();
        linksOf(sessions.stream())
                .forEach(link -> byId.computeIfAbsent(link.client(), clients::find)
                        .ifPresent(client -> found.put(link.id(), client)));
        return found;
    }

    /** Consent lasts as long as a session that it opened, so ending those withdraws it. */
    boolean hasGranted(AccountId account, String client, Set<Scope> scopes) {
        Instant now = core.clock().instant();
        return SessionPages.of(core.stores().sessions(), account, null)
                .anyMatch(page -> linksOf(page.stream()
                                .filter(session -> !session.lifespan().isOver(now)))
                        .stream()
                        .anyMatch(link ->
                                link.client().equals(client) && link.scopes().containsAll(scopes)));
    }

    private List<ClientSession> linksOf(Stream<Session> sessions) {
        return links.among(sessions.filter(session -> session.form() == TokenForm.DELEGATED)
                .map(Session::id)
                .toList());
    }

    /** The account is locked. */
    void add(AccountId account, ClientSession link) {
        List<ClientSession> siblings = links.approvedBy(account, Set.of(link.parent())).stream()
                .filter(other -> other.client().equals(link.client()))
                .toList();
        if (siblings.size() >= MAX_PER_SIGN_IN) {
            end(siblings.getFirst().id());
        }
        links.add(link);
    }

    /** Locks the session's account and ends the session, in the caller's transaction. Empty if it had ended. */
    Optional<Session> end(SessionId id) {
        Sessions sessions = core.stores().sessions();
        Optional<Session> live = sessions.find(id)
                .flatMap(session -> core.accounts().lock(session.account()))
                .flatMap(account -> sessions.find(id));
        live.ifPresent(core.revoker()::atOnce);
        return live;
    }

    /** Those with offline access too: whoever ends a stolen session means to end all that came of it. */
    @Override
    public List<Session> dependents(List<Session> ending) {
        Set<SessionId> parents = ending.stream()
                .filter(session -> session.form() == TokenForm.ROTATING)
                .map(Session::id)
                .collect(Collectors.toSet());
        return parents.isEmpty()
                ? List.of()
                : links.approvedBy(ending.getFirst().account(), parents).stream()
                        .flatMap(link -> core.stores().sessions().find(link.id()).stream())
                        .toList();
    }

    @Override
    public void ending(List<Session> sessions) {
        sessions.stream()
                .filter(session -> session.form() == TokenForm.DELEGATED)
                .forEach(session ->
                        links.find(session.id()).ifPresent(link -> backChannel.tell(link.client(), session)));
    }
}
