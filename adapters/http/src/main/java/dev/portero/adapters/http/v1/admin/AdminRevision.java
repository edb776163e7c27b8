package dev.portero.adapters.http.v1.admin;

import static io.helidon.http.Method.PATCH;

import dev.portero.adapters.http.v1.shared.Outcomes;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.admin.InspectAccount;
import dev.portero.application.feature.admin.ReviseAccount;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.NewAddress;
import dev.portero.domain.account.Role;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Editing an account. A field that would not take effect is an error. */
record AdminRevision(Views views, AdminFeature admin) implements Routes {
    private static final Set<String> APPLIED = Set.of("name", "role", "groups", "attributes", "email", "updated_at");

    @Override
    public List<Route> routes() {
        return List.of(Route.admin(PATCH, "/v1/admin/users/{id}", this::revise));
    }

    private Reply revise(Request request, Actor actor) {
        AccountId id = request.accountId();
        Fields fields = request.fields();
        var name = fields.optional("name", Name::part);
        var attributes = fields.optionalObject("attributes");
        var role = fields.optional("role", Role::new);
        Optional<Account> present = admin.inspect().inspect(id).map(InspectAccount.Inspection::account);
        var email = fields.optional(
                "email",
                typed -> present.map(account -> NewAddress.parseUnless(account.email(), typed))
                        .orElseGet(() -> NewAddress.parse(typed)));
        var verified = fields.optionalFlag("email_verified");
        fields.refuseIfPresent("password", "new_password");
        present.ifPresent(account -> fields.refuseIfChanged(views.user(account), APPLIED));
        Optional<Groups> groups = fields.optionalListAs("groups", Groups::new).get();
        if (verified.get().equals(Optional.of(false))) {
            throw new InvalidFields("email_verified", FieldError.Cause.NOT_APPLIED);
        }
        ReviseAccount.Revision revision = new ReviseAccount.Revision(
                name.get(),
                attributes.get()::orElse,
                role.get(),
                groups,
                email.get(),
                verified.get().isPresent());
        return Outcomes.ofChange(
                request, admin.revise().revise(id, revision, actor), account -> Reply.ok(views.user(account)));
    }
}
