package dev.portero.application.feature.token;

import dev.portero.application.core.Core;
import dev.portero.application.feature.ownership.OwnershipFeature;
import dev.portero.application.keys.KeyPairs;
import dev.portero.application.ports.Stores;
import dev.portero.application.secret.Digests;
import dev.portero.application.session.TokenTerms;
import java.time.Duration;

/** Sessions and their tokens, from sign-in to sign-out. */
public record TokenFeature(
        Terms terms,
        OpenSession open,
        Authenticate authenticate,
        RenewToken renew,
        RefreshSession refresh,
        DelegatedSessions delegated,
        SignOut signOut,
        Supersede supersede,
        ManageSessions sessions,
        KeyPairs keys,
        RotateKeys rotateKeys) {
    /** The lifetimes that hold on whichever API a token is sent to. */
    public record Terms(
            TokenTerms.Renewable renewable, TokenTerms.Rotating rotating, Duration refreshRetry, Duration keyLead) {}

    public static TokenFeature on(Core core, OwnershipFeature ownership, Terms terms, Signers signers) {

        Stores stores = core.stores();
        Digests digests = core.ports().digests();
        RotatingTokens rotating = new RotatingTokens(signers.access(), digests);
        RenewToken renew = new RenewToken(
                core.transactions(),
                core.accounts(),
                stores.sessions(),
                stores.successions(),
                stores.blacklist(),
                signers.renewable(),
                terms.renewable(),
                core.clock());
        LostRefreshes lost = core.ports()
                .optional()
                .retries()
                .map(retries -> new LostRefreshes(retries, terms.refreshRetry(), stores.blacklist(), core.audit()))
                .orElseGet(() -> LostRefreshes.never(stores.blacklist(), core.audit()));
        RefreshSession refresh = new RefreshSession(
                core.transactions(),
                core.accounts(),
                stores.sessions(),
                stores.successions(),
                core.ports().optional().rotations(),
                lost,
                rotating,
                terms.rotating(),
                core.revoker(),
                core.audit(),
                core.clock());
        Authenticate authenticate = new Authenticate(
                stores.sessions(), stores.blacklist(), signers.verifier(), digests, renew, core.clock());
        SignOut signOut = new SignOut(core.transactions(), core.callers(), core.revoker(), core.audit(), core.clock());
        return new TokenFeature(
                terms,
                new OpenSession(
                        stores.sessions(),
                        signers,
                        rotating,
                        digests,
                        core.ports().random(),
                        core.audit(),
                        core.events(),
                        core.clock()),
                authenticate,
                renew,
                refresh,
                new DelegatedSessions(
                        stores.sessions(),
                        refresh,
                        rotating,
                        terms.rotating(),
                        core.ports().random(),
                        core.events(),
                        core.clock()),
                signOut,
                new Supersede(ownership.prove(), authenticate, signOut),
                new ManageSessions(core.changes(), ownership.prove(), stores.sessions()),
                signers.keys(),
                new RotateKeys(
                        core.transactions(), stores.signingKeys(), signers.keys(), terms, core.audit(), core.clock()));
    }
}
