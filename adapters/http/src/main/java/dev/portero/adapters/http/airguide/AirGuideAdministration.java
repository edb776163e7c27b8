package dev.portero.adapters.http.airguide;

import static dev.portero.adapters.http.airguide.AirGuideTerms.BASE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.PUT;

import dev.portero.adapters.http.compat.Spanish;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.admin.AdminFeature;
import dev.portero.application.feature.admin.Change;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Approval;
import dev.portero.domain.value.Typed;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Listing accounts, and approving or rejecting them. */
record AirGuideAdministration(AdminFeature admin) implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.admin(GET, BASE + "users", (request, actor) -> list(null)),
                Route.admin(GET, BASE + "pending", (request, actor) -> list(Approval.PENDING)),
                Route.admin(PUT, BASE + "validate/{id}", this::validate));
    }

    private Reply list(@Nullable Approval approval) {
        return Reply.array(admin.list().all(approval).map(Usuario::record));
    }

    private Reply validate(Request request, Actor actor) {
        String estado = request.fields()
                .required("estado", text -> Typed.trim(text).toLowerCase(Locale.ROOT))
                .get();
        boolean approved = estado.equals(Usuario.estado(Approval.APPROVED));
        if (!approved && !estado.equals(Usuario.estado(Approval.REJECTED))) {
            return AirGuideErrors.error(400, "El campo estado debe ser activo o rechazado.");
        }
        return switch (approved
                ? admin.standing().approve(request.accountId(), actor)
                : admin.standing().reject(request.accountId(), actor)) {
            case Change.Done(Account account) -> Reply.ok(Usuario.record(account));
            case Change.Refused.NOT_FOUND -> throw new Faulted(Fault.NOT_FOUND);
            case Change.Refused.LAST_ADMINISTRATOR -> AirGuideErrors.error(409, Spanish.LAST_ADMINISTRATOR);
        };
    }
}
