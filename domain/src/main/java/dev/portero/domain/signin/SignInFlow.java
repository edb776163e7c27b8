package dev.portero.domain.signin;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.Policy;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.session.Proof;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One attempt to sign in, with the steps that it has passed. A new first step is one more entry in {@link #FIRST_STEPS},
 * and a new demand one more case of {@link Demand}.
 */
public record SignInFlow(Account account, List<Proof> passed) {
    /** What a second step can follow. */
    public static final List<Proof> FIRST_STEPS = List.of(Proof.PASSWORD, Proof.PROVIDER);

    /** The second steps that an API can run. */
    public enum Reach {
        MAILS_WHEN_DUE,
        /** The code then also verifies the address. */
        ALWAYS_MAILS,
        /** For an account with an authenticator app or a passkey it asks for that, and mails nothing. */
        EVERY_FACTOR
    }

    public sealed interface Next {}

    public record Finish() implements Next {}

    public record Refuse(Refusal reason) implements Next {}

    public record MailCode() implements Next {}

    /** Any one of the methods finishes the sign-in. */
    public record AskFor(List<Proof> methods) implements Next {}

    /** What every sign-in must meet, on every API. The first that is not met is the reason for a refusal. */
    private enum Demand {
        GOOD_STANDING,
        ENOUGH_FACTORS;

        Optional<Refusal> unmetBy(SignInFlow flow, Policy policy) {
            return switch (this) {
                case GOOD_STANDING -> flow.account.standing().refusal();
                case ENOUGH_FACTORS ->
                    flow.hasEnoughFactors(policy) ? Optional.empty() : Optional.of(Refusal.SECOND_FACTOR_NEEDED);
            };
        }
    }

    public static SignInFlow of(Account account, Proof... passed) {
        return new SignInFlow(account, List.of(passed));
    }

    public SignInFlow then(Proof step) {
        return new SignInFlow(
                account, Stream.concat(passed.stream(), Stream.of(step)).toList());
    }

    /** Why the steps so far open no session. Empty if they do. */
    public Optional<Refusal> refusal(Policy policy) {
        return Stream.of(Demand.values())
                .flatMap(demand -> demand.unmetBy(this, policy).stream())
                .findFirst();
    }

    /** What would still stand in the way after a mailed code. */
    public Optional<Refusal> refusalAfterCode(Policy policy, Reach reach, Instant now) {
        return new SignInFlow(reach == Reach.ALWAYS_MAILS ? account.verify(now) : account, passed)
                .then(Proof.MAILED_CODE)
                .refusal(policy);
    }

    public boolean needsSecondStep(Policy policy, Reach reach) {
        return !passed.contains(Proof.TRUSTED_DEVICE)
                && (reach == Reach.ALWAYS_MAILS || policy.needsSecondFactor(account));
    }

    /** What follows the first step. No second step is begun that could not end in a session. */
    public Next next(Policy policy, Reach reach, Instant now) {
        if (!needsSecondStep(policy, reach)) {
            return unless(refusal(policy), new Finish());
        }
        return reach == Reach.EVERY_FACTOR && account.strongFactors().isOn()
                ? unless(account.standing().refusal(), new AskFor(strongMethods()))
                : unless(refusalAfterCode(policy, reach, now), new MailCode());
    }

    private static Next unless(Optional<Refusal> refusal, Next next) {
        return refusal.<Next>map(Refuse::new).orElse(next);
    }

    private boolean hasEnoughFactors(Policy policy) {
        boolean passedFirstStep = FIRST_STEPS.stream().anyMatch(passed::contains);
        if (passedFirstStep && passed.contains(Proof.TRUSTED_DEVICE)) {
            return true;
        }
        if (account.strongFactors().isOn()) {
            return passed.contains(Proof.PASSKEY)
                    || passed.contains(Proof.TOTP)
                    || passed.contains(Proof.RECOVERY_CODE);
        }
        if (passed.contains(Proof.KEY_FILE)) {
            return !policy.mandatesSecondFactor(account);
        }
        return (passed.contains(Proof.MAILED_CODE) && passedFirstStep) || !policy.needsSecondFactor(account);
    }

    private List<Proof> strongMethods() {
        StrongFactors factors = account.strongFactors();
        List<Proof> methods = new ArrayList<>();
        if (factors.totp() != null) {
            methods.add(Proof.TOTP);
        }
        if (!factors.passkeys().isEmpty()) {
            methods.add(Proof.PASSKEY);
        }
        if (!factors.recoveryCodes().isEmpty()) {
            methods.add(Proof.RECOVERY_CODE);
        }
        return methods;
    }
}
