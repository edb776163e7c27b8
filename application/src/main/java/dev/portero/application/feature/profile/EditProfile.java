package dev.portero.application.feature.profile;

import dev.portero.application.audit.Action;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Name;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Changes the caller's name, or the language of their mail. */
public final class EditProfile {
    private final AccountChanges changes;

    EditProfile(AccountChanges changes) {
        this.changes = changes;
    }

    public Account edit(Caller caller, UnaryOperator<Name> revision, Optional<Language> language) {
        return changes.ofCaller(
                caller,
                account -> rename(
                        language.map(chosen -> setLanguage(account, chosen)).orElse(account), revision, caller));
    }

    /** For a locked account. */
    Account rename(Account account, UnaryOperator<Name> revision, Caller caller) {
        Name name = revision.apply(account.profile().name());
        return name.equals(account.profile().name())
                ? account
                : changes.save(
                        account.with(account.profile().rename(name), changes.now()),
                        caller.actor(),
                        Effects.of(Action.PROFILE_CHANGED));
    }

    private Account setLanguage(Account account, Language language) {
        return changes.saveQuietly(
                account.with(new Contact(account.email(), account.contact().recoveryEmail(), language), changes.now()));
    }
}
