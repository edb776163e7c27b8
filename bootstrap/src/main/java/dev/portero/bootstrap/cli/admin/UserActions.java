package dev.portero.bootstrap.cli.admin;

import dev.portero.application.Features;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.admin.AdminOutcome;
import dev.portero.application.feature.admin.Change;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import picocli.CommandLine.Command;

/** The commands that take an account and nothing else. */
public final class UserActions {
    private UserActions() {}

    @Command(name = "approve", description = "Lets a pending or rejected account sign in.")
    public static final class Approve extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return features.admin().standing().approve(id, Actor.OPERATOR);
        }
    }

    @Command(name = "reject", description = "Rejects an account and ends its sessions.")
    public static final class Reject extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return features.admin().standing().reject(id, Actor.OPERATOR);
        }
    }

    @Command(name = "block", description = "Blocks an account and ends its sessions.")
    public static final class Block extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return features.admin().standing().block(id, Actor.OPERATOR);
        }
    }

    @Command(name = "unblock", description = "Lifts a block.")
    public static final class Unblock extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return features.admin().standing().unblock(id, Actor.OPERATOR);
        }
    }

    @Command(name = "unlock", description = "Ends a lockout for wrong passwords.")
    public static final class EndLockout extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return features.admin().unlock().unlock(id, Actor.OPERATOR);
        }
    }

    @Command(name = "end-sessions", description = "Signs an account out everywhere.")
    public static final class EndSessions extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return Change.of(features.tokens().sessions().endAll(id, Actor.OPERATOR));
        }
    }

    @Command(
            name = "reset-factors",
            description = "Removes an account's second factors, ends its sessions and tells its owner.")
    public static final class ResetSecondFactors extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return features.admin().resetFactors().reset(id, Actor.OPERATOR);
        }
    }

    @Command(
            name = "send-reset",
            description = "Mails a link for choosing a new password. The present one goes on working.")
    public static final class SendReset extends AccountCommand {
        @Override
        AdminOutcome apply(Features features, AccountId id) {
            return features.admin().reset().sendLink(id, Actor.OPERATOR);
        }
    }

    @Command(
            name = "require-new-password",
            description = "Voids the password and what it could have added, ends the sessions and mails a link.")
    public static final class RequireNewPassword extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return features.admin().reset().requireNewPassword(id, Actor.OPERATOR);
        }
    }

    @Command(name = "delete", description = "Erases an account and frees its address.")
    public static final class Delete extends AccountCommand {
        @Override
        Change apply(Features features, AccountId id) {
            return features.admin().delete().delete(id, Actor.OPERATOR);
        }

        @Override
        String report(Account deleted) {
            return "Deleted account " + deleted.id() + ", " + deleted.email() + ".";
        }
    }
}
