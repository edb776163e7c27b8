package dev.portero.application.feature.profile;

import dev.portero.application.audit.Action;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.code.SecretIssuer;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.mail.Topic;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.Policy;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.revocation.RevocationRule;
import java.util.Set;

/** Turns the caller's mailed second factor on or off. */
public final class SetMailedFactor {
    public enum Result {
        SET,
        UNVERIFIED,
        MANDATORY
    }

    /** What a change does to the account's other sessions. */
    public enum Others {
        KEEP,
        END
    }

    private final AccountChanges changes;
    private final Policy policy;
    private final SecretIssuer issuer;

    SetMailedFactor(AccountChanges changes, Policy policy, SecretIssuer issuer) {
        this.changes = changes;
        this.policy = policy;
        this.issuer = issuer;
    }

    public Result enable(OwnerProof proof, Others others) {
        Caller caller = proof.caller();
        return changes.ofCaller(caller, account -> {
            if (!account.standing().isVerified()) {
                return Result.UNVERIFIED;
            }
            if (account.credentials().mailedFactor() == MailedFactor.OFF) {
                set(account, MailedFactor.ON, caller, others);
            }
            return Result.SET;
        });
    }

    public Result disable(OwnerProof proof, Others others) {
        Caller caller = proof.caller();
        return changes.ofCaller(caller, account -> {
            if (policy.mandatesSecondFactor(account) || account.strongFactors().isOn()) {
                return Result.MANDATORY;
            }
            if (account.credentials().mailedFactor() == MailedFactor.ON) {
                set(account, MailedFactor.OFF, caller, others);
            }
            issuer.cancel(account.id(), Set.of(Purpose.CHALLENGE, Purpose.SIGN_IN));
            return Result.SET;
        });
    }

    private void set(Account account, MailedFactor factor, Caller caller, Others others) {
        Effects effects = Effects.of(
                        Action.FACTOR_CHANGED, factor == MailedFactor.ON ? "mailed_code on" : "mailed_code off")
                .telling(Topic.FACTOR_CHANGED);
        changes.save(
                account.with(account.credentials().withMailedFactor(factor), changes.now()),
                caller.actor(),
                others == Others.END
                        ? effects.by(caller)
                        : effects.under(RevocationRule.FACTOR_CHANGE_KEEPING_SESSIONS));
    }
}
