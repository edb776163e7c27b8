package dev.portero.adapters.http.v1.shared;

import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.application.feature.oidc.ClientGrants;
import dev.portero.application.feature.token.ManageSessions;
import dev.portero.application.session.Sessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.session.SessionId;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/** An account's open sessions as {@code /v1} lists them. {@code current} is the caller's own. */
public record SessionLists(ManageSessions sessions, Optional<ClientGrants> applications) {
    public Reply reply(Request request, AccountId account, @Nullable SessionId current) {
        OptionalPaging<Sessions.Position> paging =
                new OptionalPaging<>(request.query(), (time, id) -> new Sessions.Position(time, SessionId.parse(id)));
        return paging.reply("sessions", items(account, paging.after(), current));
    }

    public Stream<ObjectNode> all(AccountId account, SessionId current) {
        return items(account, null, current).map(OptionalPaging.Item::view);
    }

    private Stream<OptionalPaging.Item> items(
            AccountId account, Sessions.@Nullable Position after, @Nullable SessionId current) {
        return sessions.open(account, after).flatMap(page -> {
            Map<SessionId, OAuthClient> clients =
                    applications.map(known -> known.behind(page)).orElse(Map.of());
            return page.stream()
                    .map(session -> new OptionalPaging.Item(
                            Views.session(session)
                                    .put("current", session.id().equals(current))
                                    .set(
                                            "client",
                                            Optional.ofNullable(clients.get(session.id()))
                                                    .map(Views::client)
                                                    .orElse(null)),
                            session.lifespan().openedAt(),
                            session.id().toString()));
        });
    }
}
