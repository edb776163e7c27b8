package dev.portero.adapters.http.v1.profile;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.PATCH;

import dev.portero.adapters.http.v1.shared.Outcomes;
import dev.portero.adapters.http.v1.shared.Paging;
import dev.portero.adapters.http.v1.shared.PasswordAgain;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.audit.AuditQuery;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.profile.ProfileFeature;
import dev.portero.application.session.Caller;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Name;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The caller's account and its history. */
record V1Profile(Views views, PasswordAgain passwordAgain, ProfileFeature profile, AdminFeature admin)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.showingAccount("/v1/me", profile.callers(), account -> Reply.ok(views.user(account)))
                        .orForKey((request, holder) -> Reply.ok(views.user(holder.account()))),
                Route.bearer(PATCH, "/v1/me", this::edit),
                Route.endingSession(DELETE, "/v1/me", this::delete).guessable(),
                Route.bearer(GET, "/v1/me/events", this::events));
    }

    private Reply edit(Request request, Caller caller) {
        Fields fields = request.fields();
        var name = fields.optional("name", Name::part);
        fields.refuseIfPresent("password", "new_password");
        // These have routes of their own. What no user may set has always been ignored here, and clients rely on that.
        fields.refuseIfChanged(
                views.user(profile.callers().account(caller)).retain("email", "recovery_email"), Set.of());
        Optional<Language> language =
                fields.optional("language", Language::parse).get();
        return Reply.ok(views.user(profile.edit()
                .edit(caller, old -> old.revise(name.get().orElse(null), null, null), language)));
    }

    private Reply delete(Request request, Caller caller) {
        return passwordAgain.then(
                request,
                caller,
                request.fields(),
                proof -> Outcomes.ofChange(request, admin.delete().deleteOwn(proof), deleted -> Reply.empty(204)));
    }

    private Reply events(Request request, Caller caller) {
        Paging paging = Paging.of(request.query()).get();
        return paging.reply(
                "events",
                admin.auditLog().page(AuditQuery.of(caller.account(), paging.before(), paging.toFetch())).stream()
                        .map(entry -> Views.eventFor(caller.account(), entry)));
    }
}
