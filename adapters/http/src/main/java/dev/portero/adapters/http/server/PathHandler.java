package dev.portero.adapters.http.server;

import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.domain.session.Client;
import io.helidon.http.Method;
import io.helidon.webserver.http.Handler;
import io.helidon.webserver.http.ServerRequest;
import io.helidon.webserver.http.ServerResponse;
import java.util.List;
import java.util.stream.Collectors;

/** Serves one path: picks the route by method and, where APIs share the path, by the body. */
final class PathHandler implements Handler {
    private final List<Endpoint> endpoints;
    private final boolean forwarded;
    private final Clients clients;
    private final Gate gate;

    PathHandler(List<Endpoint> endpoints, Clients clients, Gate gate) {
        this.endpoints = endpoints;
        this.forwarded =
                endpoints.stream().allMatch(endpoint -> endpoint.route().reach() == Route.Reach.FORWARDED);
        this.clients = clients;
        this.gate = gate;
    }

    @Override
    public void handle(ServerRequest source, ServerResponse response) {
        if (forwarded) {
            answerProxy(source, response);
        } else {
            Replies.send(answer(source), source, response);
        }
    }

    /** A proxy may announce the original body and not send it, so the answer does not wait for one. */
    private void answerProxy(ServerRequest source, ServerResponse response) {
        Client client = clients.of(source);
        Reply reply = ClientConnection.current().hasRoom()
                ? gate.pass(endpoints.getFirst(), new Request(source, new byte[0], false, client))
                : endpoints.getFirst().fault(Fault.UNAVAILABLE, client);
        Replies.send(source.content().hasEntity() ? reply.header("Connection", "close") : reply, source, response);
    }

    private Reply answer(ServerRequest source) {
        Client client = clients.of(source);
        Method method = source.prologue().method();
        List<Endpoint> candidates = endpoints.stream()
                .filter(endpoint -> endpoint.route().answers(method))
                .toList();
        if (candidates.isEmpty()) {
            Reply reply = method.equals(Method.OPTIONS)
                    ? Reply.empty(204)
                    : unmarked(endpoints).errors().fault(Fault.METHOD_NOT_ALLOWED, client);
            return reply.header(
                    "Allow",
                    endpoints.stream()
                            .map(endpoint -> endpoint.route().method().text())
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        try {
            byte[] body = Bodies.read(source);
            Endpoint usual = unmarked(candidates);
            Request request = new Request(source, body, usual.takesForms(), client);
            Endpoint chosen = choose(candidates, request);
            return gate.pass(
                    chosen,
                    chosen.takesForms() == usual.takesForms()
                            ? request
                            : new Request(source, body, chosen.takesForms(), client));
        } catch (Faulted unreadable) {
            Reply reply = unmarked(candidates).fault(unreadable.fault(), client);
            // Where the body was not read to its end, the next request cannot be found.
            return unreadable.fault() == Fault.MALFORMED_BODY ? reply : reply.header("Connection", "close");
        }
    }

    private static Endpoint choose(List<Endpoint> candidates, Request request) {
        if (candidates.size() == 1) {
            return candidates.getFirst();
        }
        for (Endpoint candidate : candidates) {
            String marker = candidate.route().marker();
            if (marker != null && request.fields().has(marker)) {
                return candidate;
            }
        }
        return unmarked(candidates);
    }

    private static Endpoint unmarked(List<Endpoint> candidates) {
        return candidates.stream()
                .filter(endpoint -> endpoint.route().marker() == null)
                .findFirst()
                .orElse(candidates.getFirst());
    }
}
