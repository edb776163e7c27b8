package dev.portero.application.feature.provider;

import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.mail.Topic;
import dev.portero.application.provider.Identities;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.LinkedIdentity;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Lists, links and unlinks an account's identities. */
public final class ManageIdentities {
    public sealed interface Result {}

    public record Done(LinkedIdentity link) implements Result {}

    public enum Failed implements Result {
        BAD_CODE,
        TAKEN,
        TOO_MANY_LINKS,
        NOT_FOUND,
        LAST_WAY_IN
    }

    private final AccountChanges changes;
    private final Identities identities;
    private final UpstreamSignIns arrivals;
    private final IdentityLinks links;
    private final Set<String> configured;

    ManageIdentities(
            AccountChanges changes,
            Identities identities,
            UpstreamSignIns arrivals,
            IdentityLinks links,
            Set<String> configured) {
        this.changes = changes;
        this.identities = identities;
        this.arrivals = arrivals;
        this.links = links;
        this.configured = configured;
    }

    public List<LinkedIdentity> of(AccountId account) {
        return identities.of(account);
    }

    /** The identity's address plays no part: the owner has proved both sides. Linking it again changes nothing. */
    public Result link(OwnerProof proof, Secret code, Secret verifier) {
        Caller caller = proof.caller();
        return changes.ofCaller(
                caller,
                account -> arrivals.take(code, verifier)
                        .map(arrival -> find(account, arrival.identity().id())
                                .<Result>map(Done::new)
                                .orElseGet(() -> add(account, arrival, caller.client())))
                        .orElse(Failed.BAD_CODE));
    }

    private Result add(Account account, UpstreamSignIn arrival, Client client) {
        return links.isFull(account)
                ? Failed.TOO_MANY_LINKS
                : links.add(account, arrival, true, client)
                        .<Result>map(Done::new)
                        .orElse(Failed.TAKEN);
    }

    public Result unlink(OwnerProof proof, String id) {
        Caller caller = proof.caller();
        return changes.ofCaller(caller, account -> remove(account, id, caller.actor(), effects -> effects.by(caller)));
    }

    /** For an administrator. */
    public Result unlink(AccountId holder, String id, Actor actor) {
        return changes.ofAccount(
                        holder,
                        account -> remove(
                                account,
                                id,
                                actor,
                                effects -> effects.under(RevocationRule.UNLINKING_BY_ADMINISTRATOR)))
                .orElse(Failed.NOT_FOUND);
    }

    private Result remove(Account account, String id, Actor actor, UnaryOperator<Effects> ending) {
        Optional<LinkedIdentity> link = find(account, id);
        if (link.isEmpty()) {
            return Failed.NOT_FOUND;
        }
        if (!hasWayInBesides(account, link.get())) {
            return Failed.LAST_WAY_IN;
        }
        links.unlink(
                account, link.get(), actor, effects -> ending.apply(effects).telling(Topic.IDENTITY_UNLINKED));

        return new Done(link.get());
    }

    private Optional<LinkedIdentity> find(Account account, String id) {
        return of(account.id()).stream()
                .filter(link -> link.identity().id().equals(id))
                .findFirst();
    }

    /** A key file and a mailed link do not count, since a second factor shuts them out. */
    private boolean hasWayInBesides(Account account, LinkedIdentity leaving) {
        return account.credentials().password() != null
                || !account.strongFactors().passkeys().isEmpty()
                || of(account.id()).stream()
                        .anyMatch(other -> !other.equals(leaving) && configured.contains(other.provider()));
    }
}
