package dev.portero.application.feature.oidc;

import dev.portero.application.account.Accounts;
import dev.portero.application.event.Event;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.session.Revoker;
import dev.portero.application.session.SessionPages;
import dev.portero.application.session.Sessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.Scope;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.SessionKind;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sessions that clients hold on an account. They end with the sign-in that approved them, and their clients are told. */
public final class ClientGrants {
    /** A client that signs in silently on every page load would otherwise pile them up. */
    private static final int MAX_PER_SIGN_IN = 50;

    private final Accounts accounts;
    private final Revoker revoker;
    private final Sessions sessions;
    private final Clock clock;
    private final OAuthClients clients;
    private final ClientSessions links;
    private final BackChannel backChannel;

    ClientGrants(
            Accounts accounts,
            Revoker revoker,
            Sessions sessions,
            Clock clock,
            OAuthClients clients,
            ClientSessions links,
            BackChannel backChannel) {
        this.accounts = accounts;
        this.revoker = revoker;
        this.sessions = sessions;
        this.clock = clock;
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
        Instant now = clock.instant();
        return SessionPages.of(sessions, account, null)
                .anyMatch(page -> linksOf(page.stream()
                                .filter(session -> !session.lifespan().isOver(now)))
                        .stream()
                        .anyMatch(link ->
                                link.client().equals(client) && link.scopes().containsAll(scopes)));
    }

    private List<ClientSession> linksOf(Stream<Session> sessions) {
        return links.among(sessions.filter(session -> SessionKind.of(session).isHeldByClient())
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

        Optional<Session> live = sessions.find(id)
                .flatMap(session -> accounts.lock(session.account()))
                .flatMap(account -> sessions.find(id));
        live.ifPresent(revoker::atOnce);
        return live;
    }

    /** Tells the clients of their sessions that end, and ends those that the user's own had approved. */
    void follow(Event.SessionsEnding event) {
        List<Session> ending = event.sessions();
        ending.stream()
                .filter(session -> SessionKind.of(session).isHeldByClient())
                .forEach(session ->
                        links.find(session.id()).ifPresent(link -> backChannel.tell(link.client(), session)));
        revoker.atOnce(approvedBy(ending));
    }

    /** Those with offline access too: whoever ends a stolen session means to end all that came of it. */
    private List<Session> approvedBy(List<Session> ending) {
        Set<SessionId> parents = ending.stream()
                .filter(session -> SessionKind.of(session).ranEveryFactor())
                .map(Session::id)
                .collect(Collectors.toSet());
        if (parents.isEmpty()) {
            return List.of();
        }
        Set<SessionId> already = ending.stream().map(Session::id).collect(Collectors.toSet());
        return links.approvedBy(ending.getFirst().account(), parents).stream()
                .filter(link -> !already.contains(link.id()))
                .flatMap(link -> sessions.find(link.id()).stream())
                .toList();
    }
}
