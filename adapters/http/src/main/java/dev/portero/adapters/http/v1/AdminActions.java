package dev.portero.adapters.http.v1;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.PATCH;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.admin.Change;
import dev.portero.application.admin.ChangeStanding;
import dev.portero.application.admin.DeleteAccount;
import dev.portero.application.admin.ResetFactors;
import dev.portero.application.admin.ReviseProfile;
import dev.portero.application.admin.Unlock;
import dev.portero.application.audit.Actor;
import dev.portero.application.session.ManageSessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Role;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** What an administrator does to one account. */
public final class AdminActions implements Routes {
    private static final String USER = "/v1/admin/users/{id}";

    private final Views views;
    private final ChangeStanding standing;
    private final Unlock unlock;
    private final ReviseProfile reviseProfile;
    private final ManageSessions sessions;
    private final DeleteAccount deleteAccount;
    private final ResetFactors resetFactors;

    public AdminActions(
            Views views,
            ChangeStanding standing,
            Unlock unlock,
            ReviseProfile reviseProfile,
            ManageSessions sessions,
            DeleteAccount deleteAccount,
            ResetFactors resetFactors) {
        this.views = views;
        this.standing = standing;
        this.unlock = unlock;
        this.reviseProfile = reviseProfile;
        this.sessions = sessions;
        this.deleteAccount = deleteAccount;
        this.resetFactors = resetFactors;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                action("/approve", standing::approve),
                action("/reject", standing::reject),
                action("/block", standing::block),
                action("/unblock", standing::unblock),
                action("/unlock", unlock::unlock),
                action("/reset-factors", resetFactors::reset),
                Route.admin(PATCH, USER, this::revise),
                removal(USER + "/sessions", (id, actor) -> Change.of(sessions.endAll(id, actor))),
                removal(USER, deleteAccount::delete));
    }

    private Route action(String verb, BiFunction<AccountId, Actor, Change> change) {
        return Route.admin(
                POST, USER + verb, (request, actor) -> show(request, change.apply(request.accountId(), actor)));
    }

    private static Route removal(String path, BiFunction<AccountId, Actor, Change> change) {
        return Route.admin(
                DELETE,
                path,
                (request, actor) -> Outcomes.ofChange(
                        request, change.apply(request.accountId(), actor), account -> Reply.empty(204)));
    }

    private Reply revise(Request request, Actor actor) {
        AccountId id = request.accountId();
        Fields fields = request.fields();
        var name = fields.optional("name", Name::part);
        var attributes = fields.optionalObject("attributes");
        // The role goes first, as the one part that can be refused.
        Optional<Change> refused = fields.optional("role", Role::new)
                .get()
                .map(role -> standing.assign(id, role, actor))
                .filter(Change.Refused.class::isInstance);
        return show(
                request,
                refused.orElseGet(
                        () -> reviseProfile.revise(id, name.get().orElse(null), attributes.get()::orElse, actor)));
    }

    private Reply show(Request request, Change change) {
        return Outcomes.ofChange(request, change, account -> Reply.ok(views.user(account)));
    }
}
