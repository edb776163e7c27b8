package dev.portero.adapters.http.v1.token;

import static io.helidon.http.Method.GET;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.feature.token.TokenFeature;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Role;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How other services check a token: by asking, or with the public keys. */
record V1Verification(TokenFeature tokens) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                forProxies(Route.bearer(GET, "/v1/check", V1Verification::check)),
                forProxies(Route.withoutRenewal(GET, "/v1/peek", V1Verification::check)),
                Route.open(
                        GET,
                        "/.well-known/jwks.json",
                        request ->
                                Reply.ok(Json.tree(Map.of("keys", tokens.keys().publicKeys())))));
    }

    private record Who(AccountId id, String email, Role role, Groups groups, String session) {}

    private static Route forProxies(Route route) {
        return route.reaching(Route.Reach.FORWARDED).orForKey((request, holder) -> {
            Account account = holder.account();
            return answer(
                    request,
                    new Who(
                            account.id(),
                            account.email().toString(),
                            account.role(),
                            account.standing().groups(),
                            "key-" + holder.key().id()));
        });
    }

    private static Reply check(Request request, Caller caller) {
        return answer(
                request,
                new Who(
                        caller.account(),
                        caller.email(),
                        caller.role(),
                        caller.groups(),
                        caller.token().session().toString()));
    }

    private static Reply answer(Request request, Who who) {
        if (!meets(request, "X-Require-Role", List.of(who.role().name()))
                || !meets(request, "X-Require-Group", who.groups().names())) {
            return Problem.ROLE_OR_GROUP_REQUIRED.reply(request);
        }
        return Reply.empty(
                200,
                Map.of(
                        "X-User-Id",
                        who.id().toString(),
                        "X-User-Email",
                        headerSafe(who.email()),
                        "X-User-Role",
                        who.role().name(),
                        "X-User-Groups",
                        who.groups().toString(),
                        "X-Session-Id",
                        who.session()));
    }

    /** Each item must be met, by any of its spaced names. Proxies join lines with commas, so a client that adds one only asks for more. The query is the original request's. */
    private static boolean meets(Request request, String header, List<String> held) {
        List<String> items = request.headerItems(header);
        return items.isEmpty()
                || items.stream()
                        .allMatch(line ->
                                Stream.of(line.strip().split("\\s+", -1)).anyMatch(held::contains));
    }

    /** Percent-encodes what a header cannot carry, and the percent sign itself. */
    private static String headerSafe(String text) {
        StringBuilder safe = new StringBuilder();
        for (byte unit : text.getBytes(UTF_8)) {
            if (unit < 0 || unit == '%') {
                safe.append('%').append(HexFormat.of().withUpperCase().toHexDigits(unit));
            } else {
                safe.append((char) unit);
            }
        }
        return safe.toString();
    }
}
