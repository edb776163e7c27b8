package dev.portero.application.feature.oidc;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.feature.token.Presented;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.session.Blacklist;
import dev.portero.application.session.Sessions;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.Scope;
import dev.portero.domain.grant.AccessToken;
import dev.portero.domain.grant.TokenClaims;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Revocation;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;

/** Judges the tokens that clients hold: for userinfo, introspection, revocation and the admin API. */
public final class CheckClientTokens {
    public sealed interface UserInfo {}

    public record Known(Map<String, Object> claims) implements UserInfo {}

    public enum Refused implements UserInfo {
        INVALID_TOKEN,
        NOT_FOR_OPENID
    }

    public record Service(Actor actor, Role role) {
        public Optional<Actor> asAdministrator() {
            return Optional.of(actor).filter(any -> role.equals(Role.ADMIN));
        }
    }

    private record Live(AccessToken token, OAuthClient client) {}

    private final Transactions transactions;
    private final Audit audit;
    private final Sessions sessions;
    private final Blacklist blacklist;
    private final Clock clock;
    private final OAuthClients clients;
    private final ClientSessions links;
    private final ClientGrants applications;
    private final ClientTokens tokens;

    CheckClientTokens(
            Transactions transactions,
            Audit audit,
            Sessions sessions,
            Blacklist blacklist,
            Clock clock,
            OAuthClients clients,
            ClientSessions links,
            ClientGrants applications,
            ClientTokens tokens) {
        this.transactions = transactions;
        this.audit = audit;
        this.sessions = sessions;
        this.blacklist = blacklist;
        this.clock = clock;
        this.clients = clients;
        this.links = links;
        this.applications = applications;
        this.tokens = tokens;
    }

    public UserInfo userInfo(Secret accessToken) {
        return live(accessToken)
                .map(Live::token)
                .<UserInfo>flatMap(token -> token.scopes().contains(Scope.OPENID)
                        ? sessions.findWithAccount(token.id().session())
                                .map(held -> new Known(TokenClaims.userInfo(held.account(), token.scopes())))
                        : Optional.of(Refused.NOT_FOR_OPENID))
                .orElse(Refused.INVALID_TOKEN);
    }

    /** Empty unless it is a service's own token. */
    public Optional<Service> service(Secret accessToken, Client from) {
        return live(accessToken)
                .filter(live -> live.token().serviceGrant().isPresent())
                .map(live -> new Service(
                        new Actor(null, from, live.client().label()),
                        live.token().role()));
    }

    /** A client learns of its own tokens. A service, as the API that they are sent to, learns of any access token. */
    public Optional<Map<String, Object>> introspect(KnownClient asker, Secret token) {
        return live(token)
                .map(Live::token)
                .filter(access -> access.client().equals(asker.id())
                        || asker.registered().terms().serviceRole() != null)
                .map(access -> {
                    Map<String, Object> claims = tokens.claims().of(access);
                    claims.put("token_type", "Bearer");
                    return claims;
                })
                .or(() -> tokens.sessions()
                        .presented(token)
                        .filter(refresh -> refresh.id().equals(refresh.session().newestToken())
                                && refresh.session().lifespan().isRenewable(clock.instant()))
                        .flatMap(refresh -> own(asker, refresh)
                                .map(link -> Map.of(
                                        "iss",
                                        tokens.issuer(),
                                        "client_id",
                                        link.client(),
                                        "sub",
                                        refresh.session().account().toString(),
                                        "scope",
                                        Scope.write(link.scopes()),
                                        "exp",
                                        refresh.session().lifespan().expiresAt().getEpochSecond()))));
    }

    /** A refresh token takes its whole session along. A token that is unknown or another client's is left alone. */
    public void revoke(KnownClient asker, Secret token, Client from) {
        live(token)
                .map(Live::token)
                .filter(access -> access.client().equals(asker.id()))
                .ifPresent(access -> transactions.run(() -> blacklist.add(
                        new Revocation(Revocation.keyOf(access.id()), Revocation.AT_ONCE, access.expiresAt()))));
        tokens.sessions()
                .presented(token)
                .flatMap(refresh -> own(asker, refresh))
                .ifPresent(link -> transactions.run(() -> applications
                        .end(link.id())
                        .ifPresent(ended -> audit.record(
                                Action.SIGNED_OUT,
                                ended.account(),
                                new Actor(null, from),
                                asker.registered().label()))));
    }

    private Optional<ClientSession> own(KnownClient asker, Presented refresh) {
        return links.find(refresh.id().session()).filter(link -> link.client().equals(asker.id()));
    }

    private Optional<Live> live(Secret accessToken) {
        Instant now = clock.instant();
        return tokens.read(accessToken)
                .filter(token -> now.isBefore(token.expiresAt()) && !blacklist.refuses(token.id(), now))
                .flatMap(token -> clients.find(token.client())
                        .filter(client -> token.serviceGrant()
                                .map(grant -> grant.isStillHeldBy(client, now))
                                .orElse(true))
                        .map(client -> new Live(token, client)));
    }
}
