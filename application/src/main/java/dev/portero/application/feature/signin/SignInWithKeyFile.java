package dev.portero.application.feature.signin;

import dev.portero.application.account.Accounts;
import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.feature.keyfile.KeyFiles;
import dev.portero.application.store.Transactions;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Proof;
import dev.portero.domain.signin.SignInFlow;
import dev.portero.domain.value.Secret;

/** A key is a recovery path: it works during a lockout, and stands in for the password and an optional code. */
public final class SignInWithKeyFile {
    public sealed interface Result extends SignInMeter.Counted permits Admitted, Missed {}

    /** Where accounts are concealed, every miss is a wrong key. */
    public enum Missed implements Result {
        NO_KEY,
        WRONG_KEY;

        @Override
        public SignInMeter.Outcome outcome() {
            return SignInMeter.Outcome.FAILED;
        }
    }

    private final Transactions transactions;
    private final Accounts accounts;
    private final KeyFiles keyFiles;
    private final Admission admission;

    private final Audit audit;
    private final SignInMeter meter;

    SignInWithKeyFile(
            Transactions transactions,
            Accounts accounts,
            KeyFiles keyFiles,
            Admission admission,
            Audit audit,
            SignInMeter meter) {
        this.transactions = transactions;
        this.accounts = accounts;
        this.keyFiles = keyFiles;
        this.admission = admission;

        this.audit = audit;
        this.meter = meter;
    }

    public Result signIn(EmailAddress email, Secret key, SignInTerms terms, Client client) {
        Result result = transactions.call(() -> accounts.lock(email)
                .map(account -> signIn(account, key, terms, client))
                .orElse(Missed.NO_KEY));
        return meter.count(
                terms.disclosure() == Disclosure.CONCEAL && result instanceof Missed ? Missed.WRONG_KEY : result);
    }

    private Result signIn(Account account, Secret key, SignInTerms terms, Client client) {
        KeyFiles.Match match = keyFiles.match(account, key);
        if (match == KeyFiles.Match.NO_KEY) {
            return Missed.NO_KEY;
        }
        if (match == KeyFiles.Match.WRONG) {
            audit.record(Action.SIGN_IN_FAILED, account.id(), new Actor(null, client), Proof.KEY_FILE.label());
            return Missed.WRONG_KEY;
        }

        // A mailed key that lets nobody in stays unused.
        boolean adopted = match == KeyFiles.Match.MAILED
                && admission.refusal(SignInFlow.of(account, Proof.KEY_FILE)).isEmpty();
        return admission.admit(
                SignInFlow.of(adopted ? keyFiles.adoptMailed(account, key, client) : account, Proof.KEY_FILE),
                terms,
                client);
    }
}
