package dev.portero.application.feature.provider;

import dev.portero.application.account.Accounts;
import dev.portero.application.feature.registration.Created;
import dev.portero.application.feature.registration.ProviderVerifiedAddresses;
import dev.portero.application.feature.registration.Register;
import dev.portero.application.feature.signin.FirstStep;
import dev.portero.application.feature.signin.Refused;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.signin.SignInMeter;
import dev.portero.application.feature.signin.SignInTerms;
import dev.portero.application.provider.Identities;
import dev.portero.application.store.Transactions;
import dev.portero.application.store.Unavailable;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.value.Secret;
import java.util.Optional;

/** Finds the account for a sign-in at another provider. From there it is a first step like the password. */
public final class SignInWithProvider {
    public sealed interface Result extends SignInMeter.Counted {}

    public record Identified(FirstStep.Result next) implements Result {
        @Override
        public SignInMeter.Outcome outcome() {
            return next.outcome();
        }
    }

    public enum Missed implements Result {
        BAD_CODE,
        /**
         * The provider has verified no address; the identity was linked once and is no longer; or the
         * account may be a stranger's.
         */
        LINK_NEEDED,
        REGISTRATION_CLOSED,
        OUTSIDE_DOMAINS,
        TOO_MANY_LINKS;

        @Override
        public SignInMeter.Outcome outcome() {
            return this == BAD_CODE ? SignInMeter.Outcome.FAILED : SignInMeter.Outcome.REFUSED;
        }
    }

    private final Transactions transactions;
    private final Accounts accounts;
    private final Identities identities;
    private final UpstreamSignIns arrivals;
    private final IdentityLinks links;
    private final ProviderVerifiedAddresses vouched;
    private final SignInFeature signIn;

    SignInWithProvider(
            Transactions transactions,
            Accounts accounts,
            Identities identities,
            UpstreamSignIns arrivals,
            IdentityLinks links,
            ProviderVerifiedAddresses vouched,
            SignInFeature signIn) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.identities = identities;
        this.arrivals = arrivals;
        this.links = links;
        this.vouched = vouched;
        this.signIn = signIn;
    }

    public Result signIn(Secret code, Secret verifier, SignInTerms terms, Client client) {
        return signIn.meter()
                .count(transactions.call(() -> arrivals.take(code, verifier)
                        .map(arrival -> lockHolder(arrival.identity())
                                .map(account -> proceed(account, terms, client))
                                .orElseGet(() -> join(arrival, terms, client)))
                        .orElse(Missed.BAD_CODE)));
    }

    /** Asks again under the lock, so that a sign-in that raced with a reset or an unlinking finds no link. */
    private Optional<Account> lockHolder(Identity identity) {
        return identities.holder(identity).flatMap(accounts::lock).filter(account -> holds(account, identity));
    }

    private boolean holds(Account account, Identity identity) {
        return identities.holder(identity).equals(Optional.of(account.id()));
    }

    private Result join(UpstreamSignIn arrival, SignInTerms terms, Client client) {
        Optional<EmailAddress> address = arrival.vouchedAddress();
        if (address.isEmpty()
                || (!links.maySignUp(arrival.identity())
                        && accounts.find(address.get()).isEmpty())) {
            return Missed.LINK_NEEDED;
        }
        return switch (vouched.accountOf(address.get(), arrival.name(), client)) {
            case Created(Account account) -> link(account, arrival, false, terms, client);
            case ProviderVerifiedAddresses.Existing(Account account) -> link(account, arrival, true, terms, client);
            case ProviderVerifiedAddresses.Barred(Refusal reason) -> new Identified(new Refused(reason));
            case Register.OutsideDomains outside -> Missed.OUTSIDE_DOMAINS;
            case Register.Closed closed -> Missed.REGISTRATION_CLOSED;
        };
    }

    private Result link(Account account, UpstreamSignIn arrival, boolean notice, SignInTerms terms, Client client) {
        // A parallel first sign-in may have linked it while this one waited for the account.
        if (!holds(account, arrival.identity())) {
            if (!links.mayJoin(account, arrival.identity())) {
                return Missed.LINK_NEEDED;
            }
            if (links.isFull(account)) {
                return Missed.TOO_MANY_LINKS;
            }
            if (links.add(account, arrival, notice, client).isEmpty()) {
                throw new Unavailable("an identity was linked to another account during its sign-in", null);
            }
        }
        return proceed(account, terms, client);
    }

    private Result proceed(Account account, SignInTerms terms, Client client) {
        return new Identified(signIn.firstStep().proceed(account, Proof.PROVIDER, terms, client));
    }
}
