package dev.portero.application.feature.token;

import dev.portero.application.secret.Digests;
import dev.portero.application.session.Blacklist;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Claims;
import dev.portero.application.session.IssuedTokens;
import dev.portero.application.session.Sessions;
import dev.portero.application.session.TokenVerifier;
import dev.portero.domain.account.Account;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionKind;
import dev.portero.domain.session.TokenForm;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Checks a bearer token of any API. One that is in date costs one indexed read and no write. */
public final class Authenticate {
    /** Another node's clock may be a little ahead of this one. */
    private static final Duration ISSUE_LEEWAY = Duration.ofSeconds(30);

    private final Sessions sessions;
    private final Blacklist blacklist;
    private final TokenVerifier verifier;
    private final Digests digests;
    private final RenewToken renewToken;
    private final Clock clock;

    Authenticate(
            Sessions sessions,
            Blacklist blacklist,
            TokenVerifier verifier,
            Digests digests,
            RenewToken renewToken,
            Clock clock) {
        this.sessions = sessions;
        this.blacklist = blacklist;
        this.verifier = verifier;
        this.digests = digests;
        this.renewToken = renewToken;
        this.clock = clock;
    }

    public Optional<Caller> authenticate(Secret token, Client client) {
        return check(token, client, this::renewed);
    }

    /** Accepts the same tokens, but leaves an expired one as it is, for its holder to renew elsewhere. */
    public Optional<Caller> withoutRenewal(Secret token, Client client) {
        return check(
                token,
                client,
                (claims, from) -> Optional.of(caller(claims, from, null)).filter(renewToken::wouldServe));
    }

    /**
     * The account of a signed token that is in date, in one read. Empty for any other token, and wherever the blacklist might
     * know more than the session does. Those take the usual way.
     */
    public Optional<Account> holderOfNewest(Secret token) {
        if (!blacklist.isStoredWithSessions() || OpaqueToken.parse(token).isPresent()) {
            return Optional.empty();
        }
        Instant now = clock.instant();
        // A token is listed only once its session has ended, is signed out or has moved on to a later token.
        return verifier.verify(token)
                .filter(claims -> !isFromTheFuture(claims, now) && now.isBefore(claims.expiresAt()))
                .flatMap(claims -> sessions.findWithAccount(claims.id().session())
                        .filter(held -> held.account().id().equals(claims.account())
                                && !SessionKind.of(held.session()).isHeldByClient()
                                && held.session().newestToken().equals(claims.id())
                                && !held.session().lifespan().isSignedOut()))
                .map(Sessions.Held::account);
    }

    private static boolean isFromTheFuture(Claims claims, Instant now) {
        return claims.issuedAt().isAfter(now.plus(ISSUE_LEEWAY));
    }

    private Optional<Caller> check(
            Secret token, Client client, BiFunction<Claims, Client, Optional<Caller>> ifExpired) {
        Optional<OpaqueToken> opaque = OpaqueToken.parse(token);
        return opaque.isPresent()
                ? opaque(opaque.get(), client)
                : verifier.verify(token).flatMap(claims -> signed(claims, client, ifExpired));
    }

    private Optional<Caller> opaque(OpaqueToken token, Client client) {
        return sessions.findWithAccount(token.session()).flatMap(held -> {
            Session session = held.session();
            Digest digest = session.digest();
            if (session.form() != TokenForm.OPAQUE
                    || digest == null
                    || !digest.matches(token.digest(digests))
                    || session.lifespan().isOver(clock.instant())) {
                return Optional.empty();
            }
            Account account = held.account();
            return Optional.of(new Caller(
                    account.id(),
                    account.email().toString(),
                    account.role(),
                    account.standing().groups(),
                    session.newestToken(),
                    session.lifespan().expiresAt(),
                    client,
                    null));
        });
    }

    private Optional<Caller> signed(
            Claims claims, Client client, BiFunction<Claims, Client, Optional<Caller>> ifExpired) {
        Instant now = clock.instant();
        if (isFromTheFuture(claims, now)) {
            return Optional.empty();
        }
        if (now.isBefore(claims.expiresAt())) {
            return blacklist.refuses(claims.id(), now) ? Optional.empty() : Optional.of(caller(claims, client, null));
        }
        return ifExpired.apply(claims, client);
    }

    private Optional<Caller> renewed(Claims claims, Client client) {
        return switch (renewToken.renew(caller(claims, client, null))) {
            case RenewToken.Renewed(IssuedTokens successor) -> Optional.of(caller(claims, client, successor));
            case RenewToken.SignedOut inGrace -> Optional.of(caller(claims, client, null));
            case RenewToken.Refused refused -> Optional.empty();
        };
    }

    private static Caller caller(Claims claims, Client client, @Nullable IssuedTokens successor) {
        return new Caller(
                claims.account(),
                claims.email(),
                claims.role(),
                claims.groups(),
                claims.id(),
                claims.expiresAt(),
                client,
                successor);
    }
}
