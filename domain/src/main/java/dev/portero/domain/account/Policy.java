package dev.portero.domain.account;

/** The deployment's rules, which hold on every API. */
public record Policy(
        boolean registrationOpen, boolean approvalNeeded, boolean secondFactorRequired, Disclosure disclosure) {

    public boolean mandatesSecondFactor(Account account) {
        return secondFactorRequired || account.credentials().mailedFactor() == MailedFactor.MANDATORY;
    }

    public boolean needsSecondFactor(Account account) {
        return secondFactorRequired
                || account.credentials().mailedFactor() != MailedFactor.OFF
                || account.strongFactors().isOn();
    }
}
