package dev.portero.application.feature.oidc;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.secret.NamedValues;
import dev.portero.application.store.Transactions;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Signs the browser out of Portero at a client's request, and so out of every client that the sign-in served. */
public final class LogOut {
    private static final String CONTEXT = "logout confirmation";
    private static final Duration TIME_TO_CONFIRM = Duration.ofMinutes(30);

    /** {@code confirmation} is what {@link Confirm} gave, sent back by the user's button. */
    public record Ask(
            @Nullable Secret idTokenHint,
            @Nullable String client,
            @Nullable String returnTo,
            @Nullable String state,
            @Nullable String confirmation) {}

    public sealed interface Result {}

    public record Done(@Nullable Redirect next) implements Result {}

    /** Nothing shows that the request is this user's, and any site can send a browser here. */
    public record Confirm(String confirmation) implements Result {}

    /** The client is not the token's, or the address is not the client's. */
    public record Mismatch() implements Result {}

    private final Transactions transactions;
    private final Audit audit;
    private final Envelopes envelopes;
    private final OAuthClients clients;
    private final ClientSessions links;
    private final ClientGrants applications;
    private final SingleSignOn signOn;
    private final ClientTokens tokens;

    LogOut(
            Transactions transactions,
            Audit audit,
            Envelopes envelopes,
            OAuthClients clients,
            ClientSessions links,
            ClientGrants applications,
            SingleSignOn signOn,
            ClientTokens tokens) {
        this.transactions = transactions;
        this.audit = audit;
        this.envelopes = envelopes;
        this.clients = clients;
        this.links = links;
        this.applications = applications;
        this.signOn = signOn;
        this.tokens = tokens;
    }

    public Result logOut(Ask ask, @Nullable Secret cookie, Client from) {
        Optional<ClientTokens.Hint> hint =
                Optional.ofNullable(ask.idTokenHint()).flatMap(tokens::hint);
        Optional<String> named = hint.map(ClientTokens.Hint::client).or(() -> Optional.ofNullable(ask.client()));
        Optional<String> returnTo = Optional.ofNullable(ask.returnTo()).filter(uri -> named.isPresent());
        if ((ask.client() != null && !named.equals(Optional.of(ask.client())))
                || returnTo.filter(uri -> named.flatMap(clients::find)
                                .filter(client -> client.terms().allowsAfterLogout(uri))
                                .isEmpty())
                        .isPresent()) {
            return new Mismatch();
        }
        List<SingleSignOn.SignIn> signIns = signOn.signInsOf(cookie);
        List<SessionId> browsers = signIns.stream().flatMap(this::sessionsOf).toList();
        boolean isThisBrowsers = hint.filter(given -> signIns.stream()
                        .anyMatch(
                                signIn -> signIn.account().equals(given.account()) && signIn.at() == given.authTime()))
                .isPresent();
        if (!browsers.isEmpty() && !isThisBrowsers && !isConfirmed(ask, signIns.getFirst())) {
            return new Confirm(envelopes.seal(contextOf(signIns.getFirst()), TIME_TO_CONFIRM, new NamedValues()));
        }
        List<SessionId> ending = Stream.concat(
                        hint.flatMap(given -> links.find(given.session())).stream()
                                .flatMap(link -> Stream.of(link.parent(), link.id())),
                        browsers.stream())
                .toList();
        if (!ending.isEmpty()) {
            transactions.run(() -> ending.forEach(session -> applications
                    .end(session)
                    .ifPresent(ended ->
                            audit.record(Action.SIGNED_OUT, ended.account(), new Actor(ended.account(), from), ""))));
        }
        return new Done(returnTo.map(
                        uri -> new Redirect(uri, ask.state() == null ? Map.of() : Map.of("state", ask.state())))
                .orElse(null));
    }

    /** Its clients' sessions are named too, since they outlast one that merely expired. */
    private Stream<SessionId> sessionsOf(SingleSignOn.SignIn signIn) {
        SessionId own = signIn.pass().session();
        return Stream.concat(
                signOn.live(own).map(Session::id).stream(),
                links.approvedBy(signIn.account(), Set.of(own)).stream().map(ClientSession::id));
    }

    private static String contextOf(SingleSignOn.SignIn signIn) {
        return CONTEXT + signIn.pass().session();
    }

    private boolean isConfirmed(Ask ask, SingleSignOn.SignIn signIn) {
        return Optional.ofNullable(ask.confirmation())
                .flatMap(sent -> envelopes.open(contextOf(signIn), sent, String::valueOf))
                .filter(opened -> !opened.expired())
                .isPresent();
    }
}
