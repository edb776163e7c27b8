package dev.portero.bootstrap.cli.token;

import dev.portero.application.audit.Actor;
import dev.portero.application.feature.token.RotateKeys;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.bootstrap.wiring.Portero;
import java.util.concurrent.locks.LockSupport;
import picocli.CommandLine.Command;

@Command(
        name = "keys",
        description = "Manages the keys that sign /v1 access tokens.",
        subcommands = {KeysCommand.Rotate.class, KeysCommand.Withdraw.class})
public final class KeysCommand {
    @Command(name = "rotate", description = "Publishes a new key, which signs after v1.key-lead. Nobody is signed out.")
    static final class Rotate extends Subcommand {
        @Override
        public void run() {
            withFeatures(features -> {
                RotateKeys.Rotation rotation = features.tokens().rotateKeys().rotate(Actor.OPERATOR);
                say("Key " + rotation.keyId() + " is published, and signs from " + rotation.signsFrom() + ".");
            });
        }
    }

    @Command(
            name = "withdraw",
            description =
                    "After a leak: removes every key at once and signs with a new one. Clients refresh their access tokens.")
    static final class Withdraw extends Subcommand {
        @Override
        public void run() {
            withFeatures(features -> {
                String key = features.tokens().rotateKeys().withdrawAll(Actor.OPERATOR);
                // So that what is said next is true of every running node.
                LockSupport.parkNanos(Portero.KEY_INTERVAL.multipliedBy(2).toNanos());
                say("Every earlier key is withdrawn, and key " + key
                        + " signs. Services that verify tokens themselves must fetch the keys again.");
            });
        }
    }
}
