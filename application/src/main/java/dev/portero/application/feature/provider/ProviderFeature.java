package dev.portero.application.feature.provider;

import dev.portero.application.core.Core;
import dev.portero.application.core.Ports;
import dev.portero.application.event.Event;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.feature.registration.RegistrationFeature;
import dev.portero.application.feature.signin.SignInFeature;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Signing in through another provider, and the identities that are linked to accounts. */
public record ProviderFeature(
        List<Provider> all, VisitProvider visit, SignInWithProvider signIn, ManageIdentities identities) {
    /** Empty on a database that cannot store identities. */
    public static Optional<ProviderFeature> on(
            Core core,
            OwnershipFeature ownership,
            RegistrationFeature registration,
            SignInFeature signIn,
            List<Provider> providers) {
        Ports ports = core.ports();
        return ports.optional()
                .identities()
                .flatMap(identities -> ports.optional().tickets().map(tickets -> {
                    UpstreamSignIns arrivals = new UpstreamSignIns(
                            tickets, core.envelopes(), ports.digests(), ports.random(), core.clock());
                    IdentityLinks links = new IdentityLinks(
                            identities,
                            core.changes(),
                            ownership.trust().identities(),
                            ownership.trust().store());
                    core.events().on(Event.ActionTaken.class, links::revoke);
                    return new ProviderFeature(
                            providers,
                            new VisitProvider(
                                    core.transactions(), arrivals, core.envelopes(), ports.digests(), ports.random()),
                            new SignInWithProvider(
                                    core.transactions(),
                                    core.accounts(),
                                    identities,
                                    arrivals,
                                    links,
                                    registration.vouched(),
                                    signIn),
                            new ManageIdentities(
                                    core.changes(),
                                    identities,
                                    arrivals,
                                    links,
                                    providers.stream().map(Provider::id).collect(Collectors.toSet())));
                }));
    }

    public Optional<Provider> named(String id) {
        return all.stream().filter(provider -> provider.id().equals(id)).findFirst();
    }
}
