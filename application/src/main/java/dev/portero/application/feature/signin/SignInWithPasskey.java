package dev.portero.application.feature.signin;

import dev.portero.application.account.AccountWriter;
import dev.portero.application.account.Accounts;
import dev.portero.application.factor.PasskeyCeremonies;
import dev.portero.application.feature.trust.TrustStore;
import dev.portero.application.limit.Tallies;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Sealer;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;
import dev.portero.domain.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Signs in with a discoverable passkey that has verified its user, which makes two factors in one. After a reset a passkey must
 * first follow the new password once, since whoever had the old one could have added it.
 *
 * <p>Anyone may ask for a challenge, so it is sealed and not stored. Only an answered one is recorded, so that it cannot be used twice.
 */
public final class SignInWithPasskey {
    private static final String CONTEXT = "passkey challenge";

    private final Transactions transactions;
    private final Accounts accounts;
    private final AccountWriter writer;
    private final PasskeyCeremonies ceremonies;
    private final Sealer sealer;
    private final Digests digests;
    private final Tallies tallies;
    private final Admission admission;
    private final TrustStore trust;

    private final SignInMeter meter;
    private final Clock clock;

    SignInWithPasskey(
            Transactions transactions,
            Accounts accounts,
            AccountWriter writer,
            PasskeyCeremonies ceremonies,
            Sealer sealer,
            Digests digests,
            Tallies tallies,
            Admission admission,
            TrustStore trust,
            SignInMeter meter,
            Clock clock) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.writer = writer;
        this.ceremonies = ceremonies;
        this.sealer = sealer;
        this.digests = digests;
        this.tallies = tallies;
        this.admission = admission;
        this.trust = trust;

        this.meter = meter;
        this.clock = clock;
    }

    /** Returns the options for the browser. */
    public Map<String, Object> start() {
        return ceremonies.requestOptions(
                new Secret(sealer.seal(
                        CONTEXT, clock.instant().plus(PasskeyCeremonies.TIMEOUT).toString())),
                List.of());
    }

    public CompleteSignIn.Result finish(String credential, SignInTerms terms, Client client) {
        return meter.count(ceremonies
                .holderOf(credential)
                .flatMap(id -> transactions.call(() -> accounts.lock(id)
                        .flatMap(account -> ceremonies
                                .verifyAssertion(credential, account.strongFactors())
                                .filter(assertion -> assertion.userVerified() && spend(assertion.challenge()))
                                .map(assertion -> signIn(account, assertion, terms, client)))))
                .orElse(CompleteSignIn.Missed.WRONG_CODE));
    }

    private boolean spend(Secret challenge) {
        Instant now = clock.instant();
        String subject = digests.of(CONTEXT, challenge.reveal()).value();
        Optional<Instant> expiry = sealer.open(CONTEXT, challenge.reveal())
                .map(Instant::parse)
                .filter(end -> now.isBefore(end) && tallies.live(subject, now).isEmpty());
        expiry.ifPresent(end -> tallies.add(subject, end));
        return expiry.isPresent();
    }

    private CompleteSignIn.Result signIn(
            Account account, PasskeyCeremonies.Assertion assertion, SignInTerms terms, Client client) {
        if (!trust.of(account).admitsAlone(assertion.passkey())) {
            return new Refused(account.standing().refusal().orElse(Refusal.SECOND_FACTOR_NEEDED));
        }
        Account after = account.with(
                account.strongFactors().withPasskey(assertion.passkey().use(assertion.counter(), clock.instant())),
                account.updatedAt());
        writer.save(after);
        return admission.admit(SignInFlow.of(after, Proof.PASSKEY), terms, client);
    }
}
