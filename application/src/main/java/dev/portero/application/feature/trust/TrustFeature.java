package dev.portero.application.feature.trust;

import dev.portero.application.core.Core;
import dev.portero.application.event.Event;
import dev.portero.application.secret.Digests;
import dev.portero.application.trust.Facts;

/** What is known of who set an account's credentials. */
public record TrustFeature(TrustStore store, LinkRequests requests, LinkProofs proofs, IdentityHistory identities) {

    public static TrustFeature on(Core core) {
        Digests digests = core.ports().digests();
        Facts facts = core.ports().optional().facts();
        TrustStore store = new TrustStore(facts);
        LinkRequests requests = new LinkRequests(facts, digests);
        HashedMarks marks = new HashedMarks(core.ports().optional().tombstones(), digests);
        new FactsMigration(core.stores(), facts, marks, store, requests).run();
        core.events().on(Event.ActionTaken.class, store::follow);
        core.events().on(Event.ActionTaken.class, requests::forgetAnswered);
        return new TrustFeature(
                store, requests, new LinkProofs(core.passwordCheck(), requests), new IdentityHistory(facts, marks));
    }
}
