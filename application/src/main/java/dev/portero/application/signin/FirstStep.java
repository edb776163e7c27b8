package dev.portero.application.signin;

import dev.portero.application.code.MailRequest;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.factor.StrongProofs;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.standing.TrustedDevices;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What follows a right password or a sign-in at another provider: a session, a second step or a refusal. */
public final class FirstStep {
    public sealed interface Result extends SignInWithPassword.Result permits Admitted, Challenged, TooManyMails {}

    private final Admission admission;
    private final SecretIssuer issuer;
    private final Optional<TrustedDevices> devices;

    FirstStep(Admission admission, SecretIssuer issuer, Optional<TrustedDevices> devices) {
        this.admission = admission;
        this.issuer = issuer;
        this.devices = devices;
    }

    /** The account is locked. */
    public Result proceed(Account account, Proof first, SignInTerms terms, Client client) {
        if (!(terms.secondStep() instanceof SecondStep.Mailed step) || !admission.isDue(step, account)) {
            return admission.admit(account, List.of(first), terms, client);
        }
        Secret device = terms.device().trustToken();
        if (device != null
                && devices.filter(trusted -> trusted.recognises(account, device))
                        .isPresent()) {
            return admission.admit(account, List.of(first, Proof.TRUSTED_DEVICE), terms, client);
        }
        boolean strong = step.reach() == SecondStep.Reach.EVERY_FACTOR
                && account.strongFactors().isOn();
        Optional<Refusal> refusal = strong ? account.standing().refusal() : admission.refusalAfter(step, account);
        if (refusal.isPresent()) {
            return new Refused(refusal.get());
        }
        Optional<Duration> wait = strong
                ? Optional.empty()
                : issuer.mail(
                        account,
                        step.code(),
                        new MailRequest(Topic.SIGN_IN, account.email(), Requester.holding(account), client));
        return wait.<Result>map(TooManyMails::new)
                .orElseGet(() -> new Challenged(
                        account,
                        issuer.issue(account, step.challenge(first)),
                        strong ? StrongProofs.methods(account) : List.of(Proof.MAILED_CODE)));
    }
}
