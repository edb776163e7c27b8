package dev.portero.application.feature.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Language;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.Scope;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.code.Shape;
import dev.portero.domain.grant.Demands;
import dev.portero.domain.session.Authentication;
import dev.portero.domain.value.Secret;
import dev.portero.domain.value.Sha256;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers a client's request at once where the browser is signed in, and else sends it to the sign-in page. */
public final class Authorize {
    static final String CONTEXT = "authorization request";
    private static final Duration LIFETIME = Duration.ofMinutes(30);

    /** The request travels in a URL, which proxies limit. */
    private static final int MAX_CARRIED = 2500;

    public enum Prompt {
        NONE,
        LOGIN,
        CONSENT
    }

    /** A client, and one of its own addresses. */
    public record Target(OAuthClient client, ReturnAddress returnTo) {}

    public record Ask(
            Set<Scope> scopes,
            @Nullable String nonce,
            @Nullable CodeChallenge challenge,
            Set<Prompt> prompts,
            @Nullable Duration maxAge,
            @Nullable Secret idTokenHint,
            @Nullable String loginHint,
            @Nullable Language language) {}

    /** The cookies that the browser sent. */
    public record Browser(@Nullable Secret mark, @Nullable Secret signOn) {}

    public sealed interface Result {}

    public record Answered(Redirect redirect) implements Result {}

    /** The browser takes the request to the sign-in page. It keeps {@code mark} in a cookie, by which it is recognised when it returns. */
    public record SignInFirst(String request, Secret mark) implements Result {}

    private final Transactions transactions;
    private final Envelopes envelopes;
    private final RandomGenerator random;
    private final Clock clock;
    private final OAuthClients clients;
    private final ClientGrants applications;
    private final SingleSignOn signOn;
    private final Approvals approvals;
    private final ClientTokens tokens;
    private final String issuer;

    Authorize(
            Transactions transactions,
            Envelopes envelopes,
            RandomGenerator random,
            Clock clock,
            OAuthClients clients,
            ClientGrants applications,
            SingleSignOn signOn,
            Approvals approvals,
            ClientTokens tokens,
            String issuer) {
        this.transactions = transactions;
        this.envelopes = envelopes;
        this.random = random;
        this.clock = clock;
        this.clients = clients;
        this.applications = applications;
        this.signOn = signOn;
        this.approvals = approvals;
        this.tokens = tokens;
        this.issuer = issuer;
    }

    /** Empty if the client is unknown or the URI is not its own. Nothing may be sent there then, not even an error. */
    public Optional<Target> target(String clientId, String redirectUri, @Nullable String state) {
        return clients.find(clientId)
                .filter(client -> client.terms().allowsRedirectTo(redirectUri))
                .map(client -> new Target(client, new ReturnAddress(redirectUri, state, issuer)));
    }

    public Result authorize(Target target, Ask ask, Browser browser) {
        ReturnAddress returnTo = target.returnTo();
        if (target.client().isPublic() && ask.challenge() == null) {
            return new Answered(returnTo.withError(
                    OAuthError.INVALID_REQUEST, "A public client must send a code_challenge, with the method S256."));
        }
        if (Stream.of(returnTo.uri(), returnTo.state(), ask.nonce(), ask.loginHint())
                        .filter(Objects::nonNull)
                        .mapToInt(text -> text.getBytes(UTF_8).length)
                        .sum()
                > MAX_CARRIED) {
            return new Answered(returnTo.withError(
                    OAuthError.INVALID_REQUEST,
                    "redirect_uri, state, nonce and login_hint are longer than " + MAX_CARRIED + " bytes together."));
        }
        Optional<SingleSignOn.Pass> pass =
                signOn.signInsOf(browser.signOn()).stream().findFirst().map(SingleSignOn.SignIn::pass);
        Optional<Authentication> current = pass.flatMap(shown -> transactions.call(() -> signOn.honour(shown)))
                .map(Authentication::of);
        Secret mark = requireNonNullElseGet(browser.mark(), () -> Shape.TOKEN.generate(random));
        Authorization request = new Authorization(
                Shape.TOKEN.generate(random).reveal(),
                target.client().id(),
                returnTo,
                ask.scopes(),
                ask.nonce(),
                ask.challenge(),
                demands(target, ask, current),
                ask.loginHint(),
                ask.language(),
                Sha256.of(mark.reveal()));
        return switch (request.demands().answer(current, !ask.prompts().contains(Prompt.NONE))) {
            case CODE -> {
                Secret code =
                        transactions.call(() -> approvals.issue(Approvals.Stage.CODE, request, pass.orElseThrow()));
                yield new Answered(returnTo.with(Map.of("code", code.reveal())));
            }
            case SIGN_IN_PAGE -> new SignInFirst(envelopes.seal(CONTEXT, LIFETIME, request.values()), mark);
            case LOGIN_REQUIRED ->
                new Answered(returnTo.withError(OAuthError.LOGIN_REQUIRED, "The user must sign in first."));
            case CONSENT_REQUIRED ->
                new Answered(returnTo.withError(OAuthError.CONSENT_REQUIRED, "The user must agree first."));
        };
    }

    private Demands demands(Target target, Ask ask, Optional<Authentication> current) {
        Optional<Duration> maxAge =
                ask.prompts().contains(Prompt.LOGIN) ? Optional.of(Duration.ZERO) : Optional.ofNullable(ask.maxAge());
        Optional<Secret> hint = Optional.ofNullable(ask.idTokenHint());
        Optional<AccountId> hinted = hint.flatMap(tokens::hint).map(ClientTokens.Hint::account);
        return Demands.of(maxAge, hinted, hint.isPresent() && hinted.isEmpty(), current, clock.instant())
                .with(
                        Demands.Consent.of(
                                target.client(),
                                target.returnTo().uri(),
                                ask.prompts().contains(Prompt.CONSENT)),
                        current,
                        account ->
                                applications.hasGranted(account, target.client().id(), ask.scopes()));
    }
}
