package dev.portero.bootstrap.cli.admin;

import dev.portero.application.Features;
import dev.portero.application.feature.admin.AdminOutcome;
import dev.portero.application.feature.admin.Change;
import dev.portero.bootstrap.cli.shared.CommandFailed;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import java.util.Optional;
import picocli.CommandLine.Parameters;

/** A command on one existing account. */
abstract class AccountCommand extends Subcommand {
    @Parameters(paramLabel = "ACCOUNT", description = "The account's address or id.")
    private String account = "";

    abstract AdminOutcome apply(Features features, AccountId id);

    /** What to print once the change is made. */
    String report(Account changed) {
        return UserList.row(changed);
    }

    @Override
    public final void run() {
        withFeatures(features -> {
            Optional<AccountId> id = account.contains("@")
                    ? features.admin().list().find(EmailAddress.parse(account)).map(Account::id)
                    : Optional.of(AccountId.parse(account));
            say(
                    switch (id.map(found -> apply(features, found)).orElse(Change.Refused.NOT_FOUND)) {
                        case Change.Done(Account changed) -> report(changed);
                        case AdminOutcome.AddressTaken taken ->
                            throw new CommandFailed("another account has that address");
                        case AdminOutcome.TooManyMails tooMany ->
                            throw new CommandFailed(
                                    "too many such mails were sent to " + account + "; try again later");
                        case Change.Refused.NOT_FOUND -> throw new CommandFailed("there is no account " + account);
                        case Change.Refused.LAST_ADMINISTRATOR ->
                            throw new CommandFailed(account + " is the last administrator; make another one first");
                    });
        });
    }
}
