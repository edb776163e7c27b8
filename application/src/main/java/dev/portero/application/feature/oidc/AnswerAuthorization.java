package dev.portero.application.feature.oidc;

import dev.portero.application.change.AccountChanges;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.secret.Envelopes;
import dev.portero.application.session.Caller;
import dev.portero.application.store.Transactions;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.session.Authentication;
import dev.portero.domain.session.Session;
import dev.portero.domain.value.Secret;
import dev.portero.domain.value.Sha256;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a sign-in page does with a waiting request, and the browser's way from there to the client. */
public final class AnswerAuthorization {
    public record Waiting(Authorization request, OAuthClient client, Instant expiresAt) {}

    public sealed interface Result {}

    public record Next(Redirect redirect) implements Result {}

    public enum Refused implements Result {
        NOT_FOUND,
        OTHER_KIND_OF_SESSION,
        /** The sign-in is older than the client allows, or someone else's than it asked for. */
        SIGN_IN_AGAIN
    }

    public record Resumed(Redirect redirect, @Nullable Secret signOn) {}

    private final Transactions transactions;
    private final AccountChanges changes;
    private final Envelopes envelopes;
    private final OAuthClients clients;
    private final SingleSignOn signOn;
    private final Approvals approvals;
    private final OidcFeature.Terms terms;

    AnswerAuthorization(
            Transactions transactions,
            AccountChanges changes,
            Envelopes envelopes,
            OAuthClients clients,
            SingleSignOn signOn,
            Approvals approvals,
            OidcFeature.Terms terms) {
        this.transactions = transactions;
        this.changes = changes;
        this.envelopes = envelopes;
        this.clients = clients;
        this.signOn = signOn;
        this.approvals = approvals;
        this.terms = terms;
    }

    public Optional<Waiting> find(String id) {
        return open(id).filter(waiting -> !transactions.call(() -> approvals.isAnswered(waiting.request())));
    }

    public Result approve(Caller caller, String id) {
        return open(id).map(waiting -> changes.ofCaller(caller, account -> approve(caller, waiting)))
                .orElse(Refused.NOT_FOUND);
    }

    private Result approve(Caller caller, Waiting waiting) {
        Optional<Session> session = signOn.live(caller.token().session());
        if (session.isEmpty()) {
            return Refused.OTHER_KIND_OF_SESSION;
        }
        if (!waiting.request().demands().areMetBy(Authentication.of(session.get()))) {
            return Refused.SIGN_IN_AGAIN;
        }
        if (!approvals.markAnswered(waiting.request(), waiting.expiresAt())) {
            return Refused.NOT_FOUND;
        }
        Secret ticket = approvals.issue(Approvals.Stage.TICKET, waiting.request(), signOn.passFor(session.get()));
        return new Next(new Redirect(terms.resumeUrl(), Map.of("ticket", ticket.reveal())));
    }

    /** Only a denial by someone who is signed in is stored, or anyone could fill the database with them. */
    public Result deny(String id, boolean signedIn) {
        return find(id).filter(waiting -> !signedIn
                        || transactions.call(() -> approvals.markAnswered(waiting.request(), waiting.expiresAt())))
                .<Result>map(waiting -> new Next(
                        waiting.request().returnTo().withError(OAuthError.ACCESS_DENIED, "The user did not agree.")))
                .orElse(Refused.NOT_FOUND);
    }

    /**
     * Only the browser that made the request is signed on. Otherwise someone could approve a request of their own, pass
     * the link on, and have its reader use their account in every application.
     */
    public Optional<Resumed> resume(Secret ticket, Authorize.Browser browser) {
        Secret mark = browser.mark();
        return transactions.call(() -> approvals
                .lock(Approvals.Stage.TICKET, ticket)
                .flatMap(approved -> {
                    approvals.remove(Approvals.Stage.TICKET, ticket);
                    Authorization request = approved.request();
                    boolean sameBrowser =
                            mark != null && Sha256.of(mark.reveal()).equals(request.browser());
                    return signOn.honour(approved.parent())
                            .map(session -> new Resumed(
                                    request.returnTo()
                                            .with(Map.of(
                                                    "code",
                                                    approvals
                                                            .issue(Approvals.Stage.CODE, request, approved.parent())
                                                            .reveal())),
                                    sameBrowser
                                            ? signOn.cookieFor(session, approved.parent(), browser.signOn())
                                            : null));
                }));
    }

    /** The client is looked at again, since an administrator may have changed it meanwhile. */
    private Optional<Waiting> open(String id) {
        return envelopes
                .open(Authorize.CONTEXT, id, Authorization.UNVERSIONED::get)
                .filter(opened -> !opened.expired())
                .flatMap(opened -> {
                    Authorization request = Authorization.read(opened.values(), terms.issuer());
                    return clients.find(request.client())
                            .filter(client -> client.terms()
                                    .allowsRedirectTo(request.returnTo().uri()))
                            .map(client -> new Waiting(request, client, opened.expiresAt()));
                });
    }
}
