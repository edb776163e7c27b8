package dev.portero.application.signin;

import dev.portero.application.code.Guesses;
import dev.portero.application.session.Grant;
import dev.portero.application.standing.TrustedDevices;
import dev.portero.application.token.OpenSession;
import dev.portero.application.token.Supersede;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Policy;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import java.time.Clock;
import java.util.List;
import java.util.Optional;

/** Decides whether what someone has shown is enough for this account. The answer is the same on every API. */
final class Admission {
    /** What a second step can follow. */
    static final List<Proof> FIRST_STEPS = List.of(Proof.PASSWORD, Proof.PROVIDER);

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
    Admitted admit(Account account, List<Proof> shown, SignInTerms terms, Client client) {
        return refusal(account, shown).<Admitted>map(Refused::new).orElseGet(() -> open(account, shown, terms, client));
    }

    private SignedIn open(Account account, List<Proof> shown, SignInTerms terms, Client client) {
        Grant grant = openSession.open(account, terms.token(), shown, client);
        guesses.noteSignIn(account.id());
        Optional.ofNullable(terms.device().earlierToken()).ifPresent(token -> supersede.end(token, client));
        return new SignedIn(
                account,
                grant,
                devices.filter(any -> terms.device().wantsTrust())
                        .flatMap(trusted -> trusted.trust(account, client))
                        .orElse(null));
    }

    Optional<Refusal> refusal(Account account, List<Proof> shown) {
        return account.standing()
                .refusal()
                .or(() -> suffices(account, shown) ? Optional.empty() : Optional.of(Refusal.SECOND_FACTOR_NEEDED));
    }

    /** What would still stand in the way once the step's code has been shown. */
    Optional<Refusal> refusalAfter(SecondStep.Mailed step, Account account) {
        return refusal(
                step.always() ? account.verify(clock.instant()) : account, List.of(Proof.PASSWORD, Proof.MAILED_CODE));
    }

    boolean isDue(SecondStep.Mailed step, Account account) {
        return step.always() || policy.needsSecondFactor(account);
    }

    private boolean suffices(Account account, List<Proof> shown) {
        boolean passedFirstStep = FIRST_STEPS.stream().anyMatch(shown::contains);
        if (passedFirstStep && shown.contains(Proof.TRUSTED_DEVICE)) {
            return true;
        }
        if (account.strongFactors().isOn()) {
            return shown.contains(Proof.PASSKEY) || shown.contains(Proof.TOTP) || shown.contains(Proof.RECOVERY_CODE);
        }
        if (shown.contains(Proof.KEY_FILE)) {
            return !policy.mandatesSecondFactor(account);
        }
        return (shown.contains(Proof.MAILED_CODE) && passedFirstStep) || !policy.needsSecondFactor(account);
    }
}
