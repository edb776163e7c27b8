package dev.portero.bootstrap.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.adapters.http.client.ClientApi;
import dev.portero.adapters.http.health.HealthApi;
import dev.portero.adapters.http.metrics.MetricsApi;
import dev.portero.adapters.http.openapi.DocumentsApi;
import dev.portero.adapters.http.server.Gate;
import dev.portero.adapters.http.server.HttpServer;
import dev.portero.adapters.http.server.ServerSettings;
import dev.portero.adapters.http.wire.Api;
import dev.portero.adapters.http.wire.Timings;
import dev.portero.application.Features;
import dev.portero.application.core.Core;
import dev.portero.application.feature.registration.FirstAdministrator;
import dev.portero.application.limit.ClientLimit;
import dev.portero.application.limit.RateCounters;
import dev.portero.application.mail.MailCargo;
import dev.portero.bootstrap.adapters.Slot;
import dev.portero.bootstrap.config.CannotStart;
import dev.portero.bootstrap.config.Keys;
import dev.portero.bootstrap.config.Settings;
import java.io.IOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.URLEncoder;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** A running Portero: the web server and its background work. */
public final class Portero implements AutoCloseable {
    private static final Logger LOG = System.getLogger(Portero.class.getName());
    private static final Duration SWEEP_INTERVAL = Duration.ofMinutes(1);

    /** How soon a node stops trusting a key that was withdrawn. New keys it finds at once. */
    public static final Duration KEY_INTERVAL = Duration.ofSeconds(1);

    private final Infrastructure infrastructure;
    private final Pages pages;
    private final List<Api> apis;
    private final HttpServer server;
    private final List<Pump> pumps = new CopyOnWriteArrayList<>();
    private final List<Chore> chores = new CopyOnWriteArrayList<>();
    private volatile CompletableFuture<?> speedingUp = CompletableFuture.completedFuture(true);

    private Portero(Infrastructure infrastructure, Apis chosen, boolean dev) {
        this.infrastructure = infrastructure;
        Settings settings = infrastructure.settings;
        Features features = infrastructure.features();
        Optional<MailRoute> route = dev
                ? Optional.of(MailRoute.inDevelopment(infrastructure.adapters, settings))
                : MailRoute.configured(infrastructure.adapters, settings);
        RateCounters counters = infrastructure.adapters.start(Slot.COUNTERS, RateCounters.class);
        List<Api> all = new ArrayList<>(chosen.on(features));
        pages = new Pages(settings, all.stream().map(Api::name).toList(), route.flatMap(MailRoute::inbox));
        warnings(chosen, route.isPresent()).forEach(warning -> LOG.log(Level.WARNING, warning));
        features.tokens().rotateKeys().ensureOne();

        Optional<MetricsApi> metrics = settings.find(Keys.METRICS_TOKEN)
                .map(token -> new MetricsApi(
                        token,
                        features.signIn().meter(),
                        infrastructure.core.ports().hasher()::waiting,
                        features.admin().failedMail()::waiting));
        all.add(DocumentsApi.of(all.stream().map(Api::name).toList(), settings.publicUrl()));
        all.add(HealthApi.of(this::isReady));
        metrics.ifPresent(present -> all.add(present.api()));
        all.add(ClientApi.of());
        all.add(pages.api(features));
        apis = List.copyOf(all);

        server = listen(counters, metrics.isPresent() ? metrics.get() : Timings.NONE, dev);
        Core core = infrastructure.core;
        route.ifPresent(present -> pumps.add(new Pump(
                core,
                core.stores().outbox(),
                new MailCargo(
                        core.mailSeal(),
                        digest -> core.stores().secrets().find(digest).isPresent(),
                        present.transport()),
                infrastructure.mailQueued)));
        features.callbacks()
                .ifPresent(callbacks ->
                        pumps.add(new Pump(core, callbacks.outbox(), callbacks, infrastructure.callbackQueued)));
        startChores();
    }

    public static Portero start(Settings settings, boolean dev, Clock clock) {
        if (dev && !settings.get(Keys.HOST).isLoopbackAddress()) {
            throw new CannotStart("--dev shows every mail, so server.host must be a loopback address");
        }
        Apis chosen = new Apis(settings, dev);
        Infrastructure infrastructure = Infrastructure.open(settings, clock, dev);
        try {
            return new Portero(infrastructure, chosen, dev);
        } catch (RuntimeException e) {
            infrastructure.close();
            throw e;
        }
    }

    /** Loads what makes a server faster but would delay its start. */
    public void speedUp() {
        speedingUp = CompletableFuture.runAsync(
                        infrastructure.accessSigner::speedUp,
                        Thread.ofPlatform().name("speed-up").daemon()::start)
                .exceptionally(failure -> {
                    LOG.log(Level.WARNING, "Tokens are signed with the JDK's own provider", failure);
                    return null;
                });
    }

    public int port() {
        return server.port();
    }

    /** Where the first administrator can be created, while there is none and the console is on. */
    public Optional<String> setupLink() {
        FirstAdministrator first = infrastructure.features().registration().firstAdministrator();
        return pages.consoleUrl()
                .flatMap(console ->
                        first.offer().map(token -> console + "#setup=" + URLEncoder.encode(token.reveal(), UTF_8)));
    }

    public List<Api> apis() {
        return apis;
    }

    private boolean isReady() {
        return chores.stream().allMatch(Chore::isWorking)
                && pumps.stream().allMatch(Pump::isWorking)
                && infrastructure.adapters.storage().isReachable();
    }

    private List<String> warnings(Apis chosen, boolean mailLeaves) {
        List<String> warnings = new ArrayList<>(chosen.warnings());
        if (!mailLeaves) {
            warnings.add(
                    "Mail cannot leave: mail.smtp.host is not set. Set it, or use --dev to have mail printed here.");
        }
        warnings.addAll(pages.warnings());
        infrastructure
                .settings
                .unreadAdapterSettings()
                .forEach(name -> warnings.add("No adapter in use has read " + name + ". Is it misspelt?"));
        return warnings;
    }

    private HttpServer listen(RateCounters counters, Timings timings, boolean dev) {
        Settings settings = infrastructure.settings;
        Features features = infrastructure.features();
        ServerSettings where = new ServerSettings(
                settings.get(Keys.HOST),
                settings.get(Keys.PORT),
                settings.get(Keys.CLIENT_TIMEOUT),
                settings.get(Keys.TRUSTED_PROXIES),
                settings.origins(),
                dev);
        ClientLimit limit =
                new ClientLimit(counters, settings.get(Keys.LIMIT_PER_ADDRESS), infrastructure.core.clock());
        try {
            return HttpServer.start(where, apis, new Gate(limit, features), timings);
        } catch (IOException e) {
            throw new CannotStart(
                    "cannot listen on " + where.host().getHostAddress() + ":" + where.port()
                            + " (server.host, server.port): " + e.getMessage(),
                    e);
        }
    }

    private void startChores() {
        repeat("signing keys", KEY_INTERVAL, infrastructure.accessSigner::refresh);
        infrastructure.adapters.tasks().forEach(task -> repeat(task.name(), task.interval(), task.work()));
        if (Boolean.getBoolean(EarlyCollection.PROPERTY)) {
            repeat("heap", EarlyCollection.INTERVAL, EarlyCollection.ofThisHeap());
        }
        repeat("sweeper", SWEEP_INTERVAL, infrastructure.features().cleanup().sweep()::sweep);
    }

    private void repeat(String name, Duration interval, Runnable task) {
        chores.add(new Chore(name, interval, new Signal(), task));
    }

    @Override
    public void close() {
        server.close();
        chores.forEach(Chore::close);
        pumps.forEach(Pump::close);
        infrastructure.close();
        // Cut short, it would leave its unpacked library behind.
        speedingUp.join();
    }
}
