package dev.portero.bootstrap.cli;

import dev.portero.application.admin.Change;
import dev.portero.application.audit.Actor;
import dev.portero.bootstrap.wiring.UseCases;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import picocli.CommandLine.Command;

/** The commands that take an account and nothing else. */
final class UserActions {
    private UserActions() {}

    @Command(name = "approve", description = "Lets a pending or rejected account sign in.")
    static final class Approve extends AccountCommand {
        @Override
        Change apply(UseCases use, AccountId id) {
            return use.admin.changeStanding().approve(id, Actor.OPERATOR);
        }
    }

    @Command(name = "reject", description = "Rejects an account and ends its sessions.")
    static final class Reject extends AccountCommand {
        @Override
        Change apply(UseCases use, AccountId id) {
            return use.admin.changeStanding().reject(id, Actor.OPERATOR);
        }
    }

    @Command(name = "block", description = "Blocks an account and ends its sessions.")
    static final class Block extends AccountCommand {
        @Override
        Change apply(UseCases use, AccountId id) {
            return use.admin.changeStanding().block(id, Actor.OPERATOR);
        }
    }

    @Command(name = "unblock", description = "Lifts a block.")
    static final class Unblock extends AccountCommand {
        @Override
        Change apply(UseCases use, AccountId id) {
            return use.admin.changeStanding().unblock(id, Actor.OPERATOR);
        }
    }

    @Command(name = "unlock", description = "Ends a lockout for wrong passwords.")
    static final class EndLockout extends AccountCommand {
        @Override
        Change apply(UseCases use, AccountId id) {
            return use.admin.unlock().unlock(id, Actor.OPERATOR);
        }
    }

    @Command(name = "end-sessions", description = "Signs an account out everywhere.")
    static final class EndSessions extends AccountCommand {
        @Override
        Change apply(UseCases use, AccountId id) {
            return Change.of(use.manageSessions().endAll(id, Actor.OPERATOR));
        }
    }

    @Command(
            name = "reset-factors",
            description = "Removes an account's second factors, ends its sessions and tells its owner.")
    static final class ResetSecondFactors extends AccountCommand {
        @Override
        Change apply(UseCases use, AccountId id) {
            return use.admin.resetFactors().reset(id, Actor.OPERATOR);
        }
    }

    @Command(name = "delete", description = "Erases an account and frees its address.")
    static final class Delete extends AccountCommand {
        @Override
        Change apply(UseCases use, AccountId id) {
            return use.deleteAccount().delete(id, Actor.OPERATOR);
        }

        @Override
        String report(Account deleted) {
            return "Deleted account " + deleted.id() + ", " + deleted.email() + ".";
        }
    }
}
