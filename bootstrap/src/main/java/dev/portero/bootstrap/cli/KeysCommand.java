package dev.portero.bootstrap.cli;

import dev.portero.application.audit.Actor;
import picocli.CommandLine.Command;

@Command(
        name = "keys",
        description = "Manages the keys that sign /v1 access tokens.",
        subcommands = KeysCommand.Rotate.class)
final class KeysCommand {
    @Command(name = "rotate", description = "Signs with a new key from now on. Nobody is signed out.")
    static final class Rotate extends Subcommand {
        @Override
        public void run() {
            withUseCases(use -> say("Key " + use.admin.rotateKeys().rotate(Actor.OPERATOR) + " signs from now on."));
        }
    }
}
