package dev.portero.application.feature.signin;

import dev.portero.application.code.MailRequest;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.feature.standing.TrustedDevices;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
        SignInFlow begun = SignInFlow.of(account, first);
        if (!(terms.secondStep() instanceof SecondStep.Mailed step)) {
            return admission.admit(begun, terms, client);
        }
        SignInFlow flow = admission.isDue(step, begun)
                        && isTrusted(account, terms.device().trustToken())
                ? begun.then(Proof.TRUSTED_DEVICE)
                : begun;
        Function<List<Proof>, Result> challenge =
                methods -> new Challenged(account, issuer.issue(account, step.challenge(first)), methods);
        return switch (admission.next(step, flow)) {
            case SignInFlow.Finish finish -> admission.admit(flow, terms, client);
            case SignInFlow.Refuse(Refusal reason) -> new Refused(reason);
            case SignInFlow.AskFor(List<Proof> methods) -> challenge.apply(methods);
            case SignInFlow.MailCode mail ->
                issuer.mail(
                                account,
                                step.code(),
                                new MailRequest(Topic.SIGN_IN, account.email(), Requester.holding(account), client))
                        .<Result>map(TooManyMails::new)
                        .orElseGet(() -> challenge.apply(List.of(Proof.MAILED_CODE)));
        };
    }

    private boolean isTrusted(Account account, @Nullable Secret device) {
        return device != null
                && devices.filter(trusted -> trusted.recognises(account, device))
                        .isPresent();
    }
}
