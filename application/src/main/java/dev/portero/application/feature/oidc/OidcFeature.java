package dev.portero.application.feature.oidc;

import dev.portero.application.callback.OutboundMessage;
import dev.portero.application.callback.OutboundMessages;
import dev.portero.application.code.Tickets;
import dev.portero.application.core.Core;
import dev.portero.application.core.Ports;
import dev.portero.application.event.Event;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.oidc.ClientTokenSigner;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.web.Web;
import java.util.Optional;

/** Portero as an OpenID Provider, on the same accounts, sessions and keys. */
public record OidcFeature(
        Terms terms,
        ManageClients clients,
        Authorize authorize,
        AnswerAuthorization answer,
        GrantTokens grant,
        CheckClientTokens check,
        LogOut logOut,
        ClientGrants applications) {
    /** {@code resumeUrl} is where the browser takes an approval, to be signed on and sent to the client. */
    public record Terms(String issuer, String resumeUrl) {}

    /** Empty on a database that cannot store what it needs. */
    public static Optional<OidcFeature> on(
            Core core,
            TokenFeature own,
            Optional<OutboundMessages> outbox,
            ClientTokenSigner signer,
            Web web,
            Terms terms) {
        Ports ports = core.ports();
        Optional<OAuthClients> registered = ports.optional().clients();
        Optional<ClientSessions> delegated = ports.optional().clientSessions();
        Optional<Tickets> tickets = ports.optional().tickets();
        if (registered.isEmpty() || delegated.isEmpty() || tickets.isEmpty() || outbox.isEmpty()) {
            return Optional.empty();
        }
        OAuthClients clients = registered.get();
        ClientSessions links = delegated.get();
        BackChannel backChannel =
                new BackChannel(clients, outbox.get(), signer, web, terms.issuer(), core.clock(), ports.random());
        outbox.get().sendBy(OutboundMessage.Kind.LOGOUT, backChannel::send);
        ClientGrants applications = new ClientGrants(
                core.accounts(), core.revoker(), core.stores().sessions(), core.clock(), clients, links, backChannel);
        core.events().on(Event.SessionsEnding.class, applications::follow);
        SingleSignOn signOn = new SingleSignOn(
                core.stores().sessions(),
                tickets.get(),
                core.envelopes(),
                ports.digests(),
                ports.random(),
                core.clock());
        core.events().on(Event.SessionsEnding.class, signOn::forgetEnded);
        core.events().on(Event.ActionTaken.class, signOn::voidPassOfKeptSession);
        Approvals approvals = new Approvals(
                tickets.get(), core.envelopes(), ports.digests(), ports.random(), terms.issuer(), core.clock());
        ClientTokens tokens = new ClientTokens(own.delegated(), signer, terms.issuer());
        return Optional.of(new OidcFeature(
                terms,
                new ManageClients(
                        core.transactions(),
                        core.audit(),
                        core.ports().digests(),
                        core.ports().random(),
                        core.clock(),
                        clients,
                        links,
                        applications),
                new Authorize(
                        core.transactions(),
                        core.envelopes(),
                        core.ports().random(),
                        core.clock(),
                        clients,
                        applications,
                        signOn,
                        approvals,
                        tokens,
                        terms.issuer()),
                new AnswerAuthorization(
                        core.transactions(), core.changes(), core.envelopes(), clients, signOn, approvals, terms),
                new GrantTokens(
                        core.transactions(),
                        core.accounts(),
                        core.audit(),
                        core.ports().random(),
                        core.clock(),
                        approvals,
                        signOn,
                        applications,
                        links,
                        tokens,
                        own.terms().rotating().lifetime()),
                new CheckClientTokens(
                        core.transactions(),
                        core.audit(),
                        core.stores().sessions(),
                        core.stores().blacklist(),
                        core.clock(),
                        clients,
                        links,
                        applications,
                        tokens),
                new LogOut(
                        core.transactions(),
                        core.audit(),
                        core.envelopes(),
                        clients,
                        links,
                        applications,
                        signOn,
                        tokens),
                applications));
    }
}
