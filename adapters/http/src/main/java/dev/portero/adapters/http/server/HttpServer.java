package dev.portero.adapters.http.server;

import static java.util.Objects.requireNonNull;

import dev.portero.adapters.http.wire.Api;
import dev.portero.adapters.http.wire.ErrorShape;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.MessageErrors;
import dev.portero.adapters.http.wire.Origins;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Timings;
import dev.portero.domain.session.Client;
import io.helidon.http.DirectHandler;
import io.helidon.http.HeaderNames;
import io.helidon.http.ServerResponseHeaders;
import io.helidon.http.Status;
import io.helidon.webserver.WebServer;
import io.helidon.webserver.http.DirectHandlers;
import io.helidon.webserver.http.FilterChain;
import io.helidon.webserver.http.HttpRouting;
import io.helidon.webserver.http.RoutingRequest;
import io.helidon.webserver.http.RoutingResponse;
import java.io.IOException;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The running web server. */
public final class HttpServer implements AutoCloseable {
    private static final int MAX_CONNECTIONS = 10_000;

    /** The share of the heap that connections may fill. */
    private static final int HEAP_PARTS = 4;

    private static final Duration SHUTDOWN_GRACE = Duration.ofSeconds(10);
    private static final Duration STALL_CHECK_PERIOD = Duration.ofSeconds(1);

    private final BatchedLines requestLines = new BatchedLines(System.err);
    private final List<Api> apis;
    private final WebServer server;

    private HttpServer(ServerSettings settings, List<Api> apis, Gate gate, Timings timings) {
        this.apis = apis;
        this.server = WebServer.builder()
                .address(settings.host())
                .host(settings.host().getHostAddress())
                .port(settings.port())
                .connectionOptions(options -> options.tcpNoDelay(true))
                // Beyond this Helidon accepts none, so it is above the number at which stalled ones are dropped.
                .maxTcpConnections(MAX_CONNECTIONS + MAX_CONNECTIONS / 10)
                .maxPayloadSize(Bodies.MAX_DRAINED_BYTES)
                .protocolsDiscoverServices(false)
                .addConnectionSelector(new StallGuard(
                        settings.clientTimeout(),
                        new BufferBudget(Runtime.getRuntime().maxMemory() / HEAP_PARTS, MAX_CONNECTIONS)))
                .idleConnectionTimeout(settings.clientTimeout())
                .idleConnectionPeriod(STALL_CHECK_PERIOD)
                .shutdownHook(false)
                .shutdownGracePeriod(SHUTDOWN_GRACE)
                .featuresDiscoverServices(false)
                .directHandlers(DirectHandlers.builder()
                        .addHandler(DirectHandler.EventType.BAD_REQUEST, this::refuse)
                        .addHandler(DirectHandler.EventType.PAYLOAD_TOO_LARGE, this::refuse)
                        .build())
                .routing(routing -> route(routing, settings, gate, timings))
                .build();
    }

    /** Throws {@link IOException} if the port cannot be had. */
    public static HttpServer start(ServerSettings settings, List<Api> apis, Gate gate, Timings timings)
            throws IOException {
        // Helidon would only log why it cannot listen.
        new ServerSocket(settings.port(), 1, settings.host()).close();
        HttpServer started = new HttpServer(settings, apis, gate, timings);
        if (!started.server.start().isRunning()) {
            throw new IOException("the web server did not start");
        }
        return started;
    }

    public int port() {
        return server.port();
    }

    private void route(HttpRouting.Builder routing, ServerSettings settings, Gate gate, Timings timings) {
        Clients clients = new Clients(settings.proxies());
        Map<String, List<Endpoint>> byPath = new HashMap<>();
        for (Api api : apis) {
            for (Route route : api.routes()) {
                Endpoint endpoint =
                        new Endpoint(route, api.errors(), api.habits().contains(Api.Habit.FORM_BODIES));
                pathsOf(route, api)
                        .forEach(path -> byPath.computeIfAbsent(path, first -> new ArrayList<>())
                                .add(endpoint));
            }
        }
        routing.addFilter(this::serve);
        routing.addFilter(new RequestLog(clients, timings, requestLines));
        // Helidon would answer 500 and carry on.
        routing.error(
                OutOfMemoryError.class,
                (request, response, failure) -> Thread.currentThread()
                        .getUncaughtExceptionHandler()
                        .uncaughtException(Thread.currentThread(), failure));
        List<String> forwarded = apis.stream()
                .flatMap(api -> api.routes().stream())
                .filter(route -> route.reach() == Route.Reach.FORWARDED)
                .map(route -> route.path() + "/")
                .toList();
        Map<String, Route.Pages> pages = new HashMap<>();
        apis.forEach(api -> api.routes().forEach(route -> pages.put(route.path(), route.pages())));
        routing.addFilter(new Cors(
                new Origins(settings.origins(), settings.localOrigins()),
                path -> forwarded.stream().anyMatch((path + "/")::startsWith)
                        ? Route.Pages.UNASKED
                        : pages.getOrDefault(path, Route.Pages.CONFIGURED),
                request -> errorsAt(request.path().path()).fault(Fault.ORIGIN_NOT_ALLOWED, clients.of(request))));
        // Helidon tries paths in turn. Literal ones must precede a {parameter}; the busiest, which read, go first.
        Comparator<String> order = Comparator.<String, Boolean>comparing(path -> path.contains("{"))
                .thenComparing(path -> requireNonNull(byPath.get(path)).stream().noneMatch(Endpoint::readsForCaller))
                .thenComparing(Comparator.naturalOrder());
        byPath.keySet().stream()
                .sorted(order)
                .forEach(path -> routing.any(path, new PathHandler(requireNonNull(byPath.get(path)), clients, gate)));
        routing.any((request, response) -> Replies.send(
                errorsAt(request.path().path()).fault(Fault.NOT_FOUND, clients.of(request)), request, response));
    }

    private void serve(FilterChain chain, RoutingRequest request, RoutingResponse response) {
        ClientConnection connection = ClientConnection.current();
        try {
            if (connection.beginRequest(request.headers())) {
                chain.proceed();
            } else {
                Replies.send(
                        errorsAt(request.path().path())
                                .fault(Fault.BAD_REQUEST, Client.NONE)
                                .header("Connection", "close"),
                        request,
                        response);
            }
            Bodies.discard(request);
        } finally {
            connection.endRequest();
        }
    }

    private static List<String> pathsOf(Route route, Api api) {
        String path = route.path();
        if (route.reach() == Route.Reach.FORWARDED) {
            return List.of(path, path + "/", path + "/{+original}");
        }
        return api.habits().contains(Api.Habit.TRAILING_SLASH) && !path.contains("{+")
                ? List.of(path, path + "/")
                : List.of(path);
    }

    /** Answers a request that Helidon turns away before it is routed. */
    private DirectHandler.TransportResponse refuse(
            DirectHandler.TransportRequest request,
            DirectHandler.EventType event,
            Status status,
            ServerResponseHeaders headers,
            String message) {

        Reply reply = errorsAt(request.path()).fault(Bodies.faultOf(status), Client.NONE);
        var response = DirectHandler.TransportResponse.builder()
                .status(Status.create(reply.status()))
                .keepAlive(false);
        reply.headers().forEach((name, value) -> response.header(HeaderNames.create(name), value));
        return response.entity(((Reply.Whole) reply.body()).bytes()).build();
    }

    private ErrorShape errorsAt(String path) {
        return apis.stream()
                .filter(api ->
                        api.routes().stream().anyMatch(route -> route.path().equals(path)))
                .findFirst()
                .or(() -> apis.stream()
                        .filter(api -> path.startsWith(api.prefix()))
                        .max(Comparator.comparingInt(api -> api.prefix().length())))
                .map(Api::errors)
                .orElseGet(MessageErrors::new);
    }

    /** Stops listening, and lets the requests in progress finish. */
    @Override
    public void close() {
        server.stop();
        requestLines.close();
    }
}
