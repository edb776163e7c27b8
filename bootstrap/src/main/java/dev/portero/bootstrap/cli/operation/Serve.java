package dev.portero.bootstrap.cli.operation;

import dev.portero.application.feature.registration.FirstAdministrator;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.bootstrap.config.Settings;
import dev.portero.bootstrap.wiring.Portero;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "serve", description = "Runs the service until it is told to stop.")
public final class Serve extends Subcommand {
    private static final Logger LOG = System.getLogger(Serve.class.getName());

    /** The exit code with which the JVM itself ends under the launcher. */
    private static final int OUT_OF_MEMORY = 3;

    @Option(
            names = "--dev",
            description = "Keeps mail in a local inbox and prints it, and allows localhost origins. Loopback only.")
    private boolean dev;

    @Override
    public void run() {
        Thread.setDefaultUncaughtExceptionHandler(Serve::onDeathOf);
        Settings settings = settings();
        Optional<String> creation = creationNotice(settings);
        Portero portero = Portero.start(settings, dev, surroundings().clock());
        creation.ifPresent(notice -> LOG.log(Level.INFO, notice));
        portero.speedUp();
        CompletableFuture<Boolean> stopped = new CompletableFuture<>();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> {
                            portero.close();
                            LOG.log(Level.INFO, "Portero has stopped");
                            stopped.complete(true);
                        },
                        "shutdown"));
        LOG.log(
                Level.INFO,
                "Portero is ready at " + settings.publicUrl() + " (listening on port " + portero.port() + ")");
        portero.setupLink().ifPresent(this::offer);

        stopped.join();
    }

    /** Without memory any thread may have lost its work, and only a restart is sure to bring them all back. */
    private static void onDeathOf(Thread thread, Throwable failure) {
        try {
            LOG.log(Level.ERROR, "The thread " + thread.getName() + " has died", failure);
        } finally {
            if (failure instanceof OutOfMemoryError) {
                Runtime.getRuntime().halt(OUT_OF_MEMORY);
            }
        }
    }

    /** Printed and not logged, since the link is a secret. */
    private void offer(String setupLink) {
        surroundings()
                .out()
                .println("There is no administrator yet. Create the first within "
                        + FirstAdministrator.LIFETIME.toMinutes() + " minutes at\n" + setupLink);
        surroundings().out().flush();
    }
}
