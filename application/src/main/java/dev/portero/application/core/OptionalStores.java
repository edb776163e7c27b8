package dev.portero.application.core;

import dev.portero.application.callback.CallbackOutbox;
import dev.portero.application.code.BudgetsInLockouts;
import dev.portero.application.code.GuessBudgets;
import dev.portero.application.code.Tickets;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.ownership.SignUps;
import dev.portero.application.ownership.Tombstones;
import dev.portero.application.password.Lockouts;
import dev.portero.application.ports.Storage;
import dev.portero.application.provider.Identities;
import dev.portero.application.secret.Digests;
import dev.portero.application.standing.StandingKeys;
import dev.portero.application.token.RefreshRetries;
import dev.portero.application.token.Rotations;
import dev.portero.application.trust.Facts;
import dev.portero.application.trust.FactsInLockouts;
import dev.portero.domain.account.AccountId;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The stores that a database adapter may lack, and what takes the place of each. No guard is ever off: its records go to
 * another store, or its feature is off altogether and the log says so.
 */
public record OptionalStores(
        Facts facts,
        GuessBudgets budgets,
        Tombstones tombstones,
        SignUps signUps,
        Rotations rotations,
        Optional<RefreshRetries> retries,
        Optional<Identities> identities,
        Optional<Tickets> tickets,
        Optional<OAuthClients> clients,
        Optional<ClientSessions> clientSessions,
        Optional<CallbackOutbox> callbacks,
        Optional<StandingKeys> standingKeys) {
    private static final Logger LOG = System.getLogger(OptionalStores.class.getName());

    public static OptionalStores of(Storage storage, Digests digests) {
        Lockouts lockouts = storage.stores().lockouts();
        Facts facts = storage.store(Facts.class).orElseGet(() -> new FactsInLockouts(lockouts, digests));
        String noOidc = "Portero is no OpenID Provider";
        String noProviders = "nobody can sign in through another provider";
        return new OptionalStores(
                facts,
                storage.store(GuessBudgets.class).orElseGet(() -> new BudgetsInLockouts(lockouts, digests)),
                storage.store(Tombstones.class).orElseGet(() -> new TombstonesInFacts(facts)),
                orWarn(
                                storage,
                                SignUps.class,
                                "an unverified sign-up keeps its address and its name, and is never swept")
                        .orElseGet(NoSignUps::new),
                storage.store(Rotations.class).orElse(step -> Optional.empty()),
                orWarn(
                        storage,
                        RefreshRetries.class,
                        "a refresh whose answer was lost cannot be repeated after its grace"),
                orWarn(storage, Identities.class, noProviders),
                orWarn(storage, Tickets.class, noProviders + ", and " + noOidc),
                orWarn(storage, OAuthClients.class, noOidc),
                orWarn(storage, ClientSessions.class, noOidc),
                orWarn(storage, CallbackOutbox.class, "no other service is told of anything"),
                orWarn(storage, StandingKeys.class, "there are no API keys and no trusted devices"));
    }

    private static <P> Optional<P> orWarn(Storage storage, Class<P> port, String withoutIt) {
        Optional<P> store = storage.store(port);
        if (store.isEmpty()) {
            LOG.log(
                    Level.WARNING,
                    "The database adapter does not provide " + port.getSimpleName() + ", so " + withoutIt + ".");
        }
        return store;
    }

    private record TombstonesInFacts(Facts facts) implements Tombstones {
        @Override
        public void add(String key) {
            facts.add(factOf(key));
        }

        @Override
        public Set<String> among(List<String> keys) {
            return facts.among(keys.stream().map(TombstonesInFacts::factOf).toList()).stream()
                    .map(Facts.Fact::subject)
                    .collect(Collectors.toSet());
        }

        private static Facts.Fact factOf(String key) {
            return new Facts.Fact(key, "tombstone", "");
        }
    }

    /** Every account is then treated like an import: a contest still voids its password, and nothing deletes it. */
    private static final class NoSignUps implements SignUps {
        @Override
        public void note(AccountId account, Instant at) {}

        @Override
        public boolean contains(AccountId account) {
            return false;
        }

        @Override
        public List<AccountId> abandoned(Instant cutoff, int limit) {
            return List.of();
        }
    }
}
