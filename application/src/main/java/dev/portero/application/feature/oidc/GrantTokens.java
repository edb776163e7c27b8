package dev.portero.application.feature.oidc;

import static java.util.Objects.requireNonNullElse;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.feature.token.Presented;
import dev.portero.application.feature.token.Rotation;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.client.Scope;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.grant.AccessToken;
import dev.portero.domain.grant.Grant;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The three grants. Tokens are signed after the transaction, so that no lock waits for RSA. */
public final class GrantTokens {
    private record Opened(
            Rotation turn, ClientSession link, @Nullable String nonce) {}

    private final Transactions transactions;
    private final Accounts accounts;
    private final Audit audit;
    private final RandomGenerator random;
    private final Clock clock;
    private final Approvals approvals;
    private final SingleSignOn signOn;
    private final ClientGrants applications;
    private final ClientSessions links;
    private final ClientTokens tokens;
    private final Duration serviceLifetime;

    GrantTokens(
            Transactions transactions,
            Accounts accounts,
            Audit audit,
            RandomGenerator random,
            Clock clock,
            Approvals approvals,
            SingleSignOn signOn,
            ClientGrants applications,
            ClientSessions links,
            ClientTokens tokens,
            Duration serviceLifetime) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.audit = audit;
        this.random = random;
        this.clock = clock;
        this.approvals = approvals;
        this.signOn = signOn;
        this.applications = applications;
        this.links = links;
        this.tokens = tokens;
        this.serviceLifetime = serviceLifetime;
    }

    /** A request that does not fit the code changes nothing, so whoever only saw the code cannot spoil it. */
    public TokenResult forCode(
            KnownClient client, Secret code, String redirectUri, @Nullable Secret verifier, Client from) {
        CodeChallenge shown = verifier == null ? null : CodeChallenge.of(verifier);
        return transactions
                .call(() -> approvals
                        .lock(Approvals.Stage.CODE, code)
                        // A verifier without a challenge is refused too, or PKCE could be stripped from the request.
                        .filter(approved -> approved.request().client().equals(client.id())
                                && approved.request().returnTo().uri().equals(redirectUri)
                                && client.registered().terms().allowsRedirectTo(redirectUri)
                                && Objects.equals(approved.request().challenge(), shown))
                        .flatMap(approved -> redeem(client, code, approved, from)))
                .map(opened -> tokens.issue(
                        opened.turn(),
                        Grant.OfUser.of(opened.link(), opened.turn().session()),
                        isOffline(opened.link()),
                        opened.nonce()))
                .orElse(OAuthError.INVALID_GRANT);
    }

    private Optional<Opened> redeem(KnownClient client, Secret code, Approvals.Approved approved, Client from) {
        SessionId gave = approved.gave();
        if (gave != null) {
            applications
                    .end(gave)
                    .ifPresent(ended -> audit.record(
                            Action.CODE_REPLAYED,
                            ended.account(),
                            new Actor(null, from),
                            client.registered().label()));
            return Optional.empty();
        }
        // The session is read again under the lock, so that a code which raced with a reset or a block gives nothing.
        return signOn.live(approved.parent().session())
                .flatMap(session -> accounts.lock(session.account()))
                .filter(account -> account.standing().refusal().isEmpty())
                .flatMap(account -> signOn.honour(approved.parent()).map(parent -> {
                    Rotation turn = tokens.sessions().open(account, parent, from);
                    ClientSession link = new ClientSession(
                            turn.session().id(),
                            client.id(),
                            parent.id(),
                            approved.request().scopes(),
                            parent.lifespan().openedAt());
                    applications.add(account.id(), link);
                    approvals.markUsed(code, approved, link.id());
                    audit.record(
                            Action.CLIENT_AUTHORIZED,
                            account.id(),
                            Actor.owner(account, from),
                            client.registered().label());
                    return new Opened(turn, link, approved.request().nonce());
                }));
    }

    /** {@code scopes} may narrow what the new access token is for. Another client's token is refused, and left as it is. */
    public TokenResult forRefresh(KnownClient client, Secret refreshToken, @Nullable Set<Scope> scopes, Client from) {
        Optional<Presented> token = tokens.sessions().presented(refreshToken);
        Optional<ClientSession> own = token.flatMap(
                        genuine -> links.find(genuine.id().session()))
                .filter(link -> link.client().equals(client.id()));
        if (own.isEmpty()) {
            return OAuthError.INVALID_GRANT;
        }
        ClientSession link = own.get();
        Presented presented = token.orElseThrow();
        return Grant.OfUser.of(link, presented.session())
                .narrowedTo(requireNonNullElse(scopes, link.scopes()))
                .map(grant -> tokens.sessions()
                        .rotate(presented, from)
                        .map(turn -> tokens.issue(turn, grant, isOffline(link), null))
                        .orElse(OAuthError.INVALID_GRANT))
                .orElse(OAuthError.INVALID_SCOPE);
    }

    private static boolean isOffline(ClientSession link) {
        return link.scopes().contains(Scope.OFFLINE_ACCESS);
    }

    public TokenResult forService(KnownClient client) {
        Role role = client.registered().terms().serviceRole();
        if (role == null) {
            return OAuthError.UNAUTHORIZED_CLIENT;
        }
        Instant now = clock.instant().truncatedTo(ChronoUnit.SECONDS);
        AccessToken token = AccessToken.of(
                new Grant.OfService(client.id(), role, client.secretVersion()),
                random.nextLong(1, Long.MAX_VALUE),
                now,
                now.plus(serviceLifetime));
        return new TokenResult.Issued(tokens.sign(token), serviceLifetime, Set.of(), null, null);
    }
}
