package dev.portero.bootstrap.cli;

import static java.util.Objects.requireNonNull;

import dev.portero.bootstrap.wiring.Infrastructure;
import dev.portero.bootstrap.wiring.UseCases;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command can reach. */
abstract class Subcommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    final Main root() {
        return (Main) requireNonNull(spec).root().userObject();
    }

    final Surroundings surroundings() {
        return root().surroundings;
    }

    final void say(String line) {
        surroundings().out().println(line);
    }

    /** Opens the database beside whatever server is running on it. */
    final void withUseCases(Consumer<UseCases> work) {
        try (Infrastructure infrastructure =
                new Infrastructure(root().settings(), surroundings().clock())) {
            work.accept(new UseCases(infrastructure));
        }
    }
}
