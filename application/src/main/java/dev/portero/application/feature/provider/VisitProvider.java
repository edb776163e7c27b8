package dev.portero.application.feature.provider;

import dev.portero.application.provider.IdentityProvider;
import dev.portero.application.provider.ProviderFailure;
import dev.portero.application.provider.Visitor;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.secret.NamedValues;
import dev.portero.application.store.Transactions;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import dev.portero.domain.value.Sha256;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Sends the browser to a provider, and turns its return into a one-time code for the frontend. */
public final class VisitProvider {
    private static final Logger LOG = System.getLogger(VisitProvider.class.getName());
    private static final Duration LIFETIME = Duration.ofMinutes(30);
    private static final int MAX_LOGGED = 500;

    /** The order in which schema 8 sealed a state. */
    private static final List<String> UNVERSIONED = List.of("return_to", "challenge", "nonce");

    /** What came back with the browser: a code, or else an error. */
    public record Callback(
            String state, @Nullable Secret code, @Nullable String issuer, String error) {}

    public sealed interface Started {}

    public sealed interface Returned {}

    public record Leave(String url) implements Started {}

    public record Arrived(String returnTo, Secret code) implements Returned {}

    public record Failed(String returnTo, Reason reason) implements Started, Returned {}

    /** Portero did not start this, so it knows of no page to go back to. */
    public record UnknownState() implements Returned {}

    public enum Reason {
        PROVIDER_FAILED,
        DECLINED,
        DOMAIN_NOT_ALLOWED,
        /** It took too long, or has come back before. */
        OVER
    }

    private final Transactions transactions;
    private final UpstreamSignIns arrivals;
    private final Envelopes envelopes;
    private final Digests digests;
    private final RandomGenerator random;

    VisitProvider(
            Transactions transactions,
            UpstreamSignIns arrivals,
            Envelopes envelopes,
            Digests digests,
            RandomGenerator random) {
        this.transactions = transactions;
        this.arrivals = arrivals;
        this.envelopes = envelopes;
        this.digests = digests;
        this.random = random;
    }

    /** The caller has checked that {@code returnTo} is one of the deployment's own pages. */
    public Started start(Provider provider, String returnTo, CodeChallenge challenge) {
        Secret nonce = Shape.TOKEN.generate(random);
        String state = envelopes.seal(
                contextOf(provider),
                LIFETIME,
                new NamedValues()
                        .with("return_to", returnTo)
                        .with("challenge", challenge.value())
                        .with("nonce", nonce.reveal()));
        try {
            return new Leave(provider.service().signInUrl(trip(provider, state, nonce)));
        } catch (ProviderFailure e) {
            return failed(provider, returnTo, String.valueOf(e.getMessage()));
        }
    }

    public Returned finish(Provider provider, Callback callback) {
        Optional<Envelopes.Opened> opened = envelopes.open(contextOf(provider), callback.state(), UNVERSIONED::get);
        if (opened.isEmpty()) {
            return new UnknownState();
        }
        Envelopes.Opened state = opened.get();
        NamedValues values = state.values();
        UpstreamState departure = new UpstreamState(
                values.get("return_to"),
                new CodeChallenge(values.get("challenge")),
                new Secret(values.get("nonce")),
                state.expiresAt());
        if (state.expired()) {
            return new Failed(departure.returnTo(), Reason.OVER);
        }
        Secret code = callback.code();
        if (code == null) {
            return callback.error().startsWith("access_denied")
                    ? new Failed(departure.returnTo(), Reason.DECLINED)
                    : failed(
                            provider,
                            departure.returnTo(),
                            "the browser came back without a code: " + callback.error());
        }
        try {
            Visitor visitor = provider.service()
                    .identify(trip(provider, callback.state(), departure.nonce()), code, callback.issuer());
            return provider.receive(visitor)
                    .map(arrival -> arrive(arrival, departure))
                    .orElseGet(() -> new Failed(departure.returnTo(), Reason.DOMAIN_NOT_ALLOWED));
        } catch (ProviderFailure e) {
            return failed(provider, departure.returnTo(), String.valueOf(e.getMessage()));
        }
    }

    private Returned arrive(UpstreamSignIn arrival, UpstreamState departure) {
        return transactions
                .call(() -> arrivals.issue(arrival, departure))
                .<Returned>map(code -> new Arrived(departure.returnTo(), code))
                .orElseGet(() -> new Failed(departure.returnTo(), Reason.OVER));
    }

    /** The verifier is derived, so that the state stays short. */
    private IdentityProvider.Trip trip(Provider provider, String state, Secret nonce) {
        Secret verifier = new Secret(
                Sha256.of(digests.of("provider verifier", nonce.reveal()).value()));
        return new IdentityProvider.Trip(provider.callbackUrl(), state, nonce, verifier);
    }

    /** A state opens only at the provider that it was made for, which is the defence against mix-ups. */
    private static String contextOf(Provider provider) {
        return "provider state " + provider.id();
    }

    private static Failed failed(Provider provider, String returnTo, String cause) {
        String shown = cause.substring(0, Math.min(cause.length(), MAX_LOGGED)).replaceAll("[^ -~]", "?");
        LOG.log(Level.WARNING, "A sign-in through providers." + provider.id() + " failed: " + shown);
        return new Failed(returnTo, Reason.PROVIDER_FAILED);
    }
}
