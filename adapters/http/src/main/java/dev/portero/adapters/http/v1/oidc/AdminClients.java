package dev.portero.adapters.http.v1.oidc;

import static io.helidon.http.Method.DELETE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.PATCH;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.OptionalPaging;
import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.wire.ClientView;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Values;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.oidc.ClientRevision;
import dev.portero.application.feature.oidc.ManageClients;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientTerms;
import dev.portero.domain.client.RedirectUri;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Registering and changing clients. */
record AdminClients(ManageClients clients) implements Routes {
    private static final String PATH = "/v1/admin/clients";
    private static final int MAX_OVERLAP_SECONDS = 365 * 24 * 3600;

    @Override
    public List<Route> routes() {
        return List.of(
                Route.admin(GET, PATH, (request, actor) -> list(request)),
                Route.admin(POST, PATH, this::create),
                Route.admin(
                        GET,
                        PATH + "/{id}",
                        (request, actor) -> Reply.ok(ClientView.of(
                                request.id(clients::find).orElseThrow(() -> new Faulted(Fault.NOT_FOUND))))),
                Route.admin(PATCH, PATH + "/{id}", this::revise),
                Route.admin(POST, PATH + "/{id}/rotate-secret", this::rotate),
                Route.admin(
                        DELETE,
                        PATH + "/{id}",
                        (request, actor) ->
                                reply(request, clients.delete(request.id(id -> id), actor), made -> Reply.empty(204))));
    }

    private Reply list(Request request) {
        OptionalPaging<OAuthClients.Position> paging =
                new OptionalPaging<>(request.query(), OAuthClients.Position::new);
        return paging.reply(
                "clients",
                clients.after(paging.after())
                        .map(client ->
                                new OptionalPaging.Item(ClientView.of(client), client.createdAt(), client.id())));
    }

    private Reply create(Request request, Actor actor) {
        Fields fields = request.fields();
        var name = fields.required("name", text -> text);
        var isPublic = fields.optionalFlag("public");
        ClientRevision terms = revision(fields);
        return reply(
                request,
                clients.create(name.get(), terms, isPublic.get().orElse(false), actor),
                made -> Reply.json(201, ClientView.of(made)));
    }

    private Reply revise(Request request, Actor actor) {
        Fields fields = request.fields();
        fields.refuseIfPresent("public", "client_id", "client_secret");
        return reply(
                request,
                clients.revise(request.id(id -> id), revision(fields), actor),
                made -> Reply.ok(ClientView.of(made)));
    }

    private Reply rotate(Request request, Actor actor) {
        Duration overlap = request.fields()
                .optionalNumeral("overlap", Values.between(0, MAX_OVERLAP_SECONDS))
                .get()
                .map(Duration::ofSeconds)
                .orElse(ManageClients.USUAL_OVERLAP);
        return reply(
                request,
                clients.rotateSecret(request.id(id -> id), overlap, actor),
                made -> Reply.ok(ClientView.of(made)));
    }

    private static ClientRevision revision(Fields fields) {
        var name = fields.optional("name", ClientTerms::parseName);
        var redirects = fields.optionalList("redirect_uris", RedirectUri::new);
        var afterLogout = fields.optionalList("post_logout_redirect_uris", RedirectUri::new);
        var logout = fields.optional("backchannel_logout_uri", ClientTerms::parseLogoutUri);
        var consent = fields.optionalFlag("consent");
        var service = fields.optionalFlag("service");
        var role = fields.optional("role", Role::new);
        return new ClientRevision(
                name.get(),
                redirects.get(),
                afterLogout.get(),
                fields.has("backchannel_logout_uri") ? Optional.of(logout.get().orElse("")) : Optional.empty(),
                consent.get(),
                service.get(),
                role.get());
    }

    private static Reply reply(Request request, ManageClients.Result result, Function<ManageClients.Made, Reply> done) {
        return switch (result) {
            case ManageClients.Made made -> done.apply(made);
            case ManageClients.Refused.NOT_FOUND -> throw new Faulted(Fault.NOT_FOUND);
            case ManageClients.Refused.IS_PUBLIC -> Problem.CLIENT_IS_PUBLIC.reply(request);
            case ManageClients.Refused.ROLE_WITHOUT_SERVICE ->
                throw new InvalidFields("role", FieldError.Cause.NOT_APPLIED);
        };
    }
}
