package dev.portero.application.feature.signin;

import dev.portero.application.code.Guesses;
import dev.portero.application.feature.standing.TrustedDevices;
import dev.portero.application.feature.token.OpenSession;
import dev.portero.application.feature.token.Supersede;
import dev.portero.application.session.IssuedTokens;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Policy;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Opens a session for a {@link SignInFlow} that has passed enough. Every sign-in on every API ends here. */
final class Admission {

    private final Policy policy;
    private final Clock clock;
    private final OpenSession openSession;
    private final Supersede supersede;
    private final Guesses guesses;
    private final Optional<TrustedDevices> devices;

    Admission(
            Policy policy,
            Clock clock,
            OpenSession openSession,
            Supersede supersede,
            Guesses guesses,
            Optional<TrustedDevices> devices) {
        this.policy = policy;
        this.clock = clock;
        this.openSession = openSession;
        this.supersede = supersede;
        this.guesses = guesses;
        this.devices = devices;
    }

    /** Opens a session for the locked account, if what was shown is enough. */
    Admitted admit(SignInFlow flow, SignInTerms terms, Client client) {
        return refusal(flow)
                .<Admitted>map(Refused::new)
                .orElseGet(() -> open(flow.account(), flow.passed(), terms, client));
    }

    private SignedIn open(Account account, List<Proof> shown, SignInTerms terms, Client client) {
        IssuedTokens grant = openSession.open(account, terms.token(), shown, client);
        guesses.noteSignIn(account.id());
        Optional.ofNullable(terms.device().earlierToken()).ifPresent(token -> supersede.end(token, client));
        return new SignedIn(
                account,
                grant,
                devices.filter(any -> terms.device().wantsTrust())
                        .flatMap(trusted -> trusted.trust(account, client))
                        .orElse(null));
    }

    Optional<Refusal> refusal(SignInFlow flow) {
        return flow.refusal(policy);
    }

    /** What would still stand in the way once the step's code has followed the password. */
    Optional<Refusal> refusalAfter(SecondStep.Mailed step, Account account) {
        return SignInFlow.of(account, Proof.PASSWORD).refusalAfterCode(policy, step.reach(), clock.instant());
    }

    boolean isDue(SecondStep.Mailed step, SignInFlow flow) {
        return flow.needsSecondStep(policy, step.reach());
    }

    SignInFlow.Next next(SecondStep.Mailed step, SignInFlow flow) {
        return flow.next(policy, step.reach(), clock.instant());
    }
}
