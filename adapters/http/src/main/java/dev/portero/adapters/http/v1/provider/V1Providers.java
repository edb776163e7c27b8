package dev.portero.adapters.http.v1.provider;

import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.V1Common;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.OwnPages;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Urls;
import dev.portero.application.feature.provider.Provider;
import dev.portero.application.feature.provider.ProviderFeature;
import dev.portero.application.feature.provider.SignInWithProvider;
import dev.portero.application.feature.provider.VisitProvider;
import dev.portero.application.feature.signin.FirstStep;
import dev.portero.domain.code.CodeChallenge;
import dev.portero.domain.value.Secret;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The browser's trip to a provider and back, and the session that its code opens. */
record V1Providers(V1Common v1, ProviderFeature providers, OwnPages pages) implements Routes {
    private static final Set<String> ANSWERS = Set.of("code", "error");

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(GET, "/v1/providers", request -> list()),
                Route.open(GET, "/v1/providers/{id}/start", this::start),
                Route.open(GET, "/v1/providers/{id}/callback", this::callback).reaching(Route.Reach.OWN_METHOD),
                Route.open(POST, "/v1/sessions/provider", this::signIn).guessable());
    }

    private Reply list() {
        return Reply.ok(Views.list(
                "providers",
                providers.all(),
                provider -> Json.object().put("id", provider.id()).put("label", provider.label())));
    }

    private Reply start(Request request) {
        Provider provider = named(request);
        Fields query = request.query();
        Optional<String> returnTo = query.verbatim("return_to").flatMap(pages::accept);
        if (returnTo.isEmpty()) {
            return Problem.INVALID_RETURN_TO.reply(request);
        }
        Optional<CodeChallenge> challenge = query.verbatim("code_challenge")
                .flatMap(CodeChallenge::parse)
                .filter(present ->
                        query.verbatim("code_challenge_method").orElse("S256").equals("S256"));
        if (challenge.isEmpty()) {
            return Problem.INVALID_CODE_CHALLENGE.reply(request);
        }
        return switch (providers.visit().start(provider, returnTo.get(), challenge.get())) {
            case VisitProvider.Leave(String url) -> Reply.redirect(url);
            case VisitProvider.Failed failed -> back(failed);
        };
    }

    private Reply callback(Request request) {
        Provider provider = named(request);
        Fields query = request.query();
        VisitProvider.Callback callback = new VisitProvider.Callback(
                query.verbatim("state").orElse(""),
                query.verbatim("code")
                        .filter(code -> query.isBlank("error"))
                        .map(Secret::new)
                        .orElse(null),
                query.verbatim("iss").orElse(null),
                query.verbatim("error").orElse("")
                        + query.verbatim("error_description")
                                .map(text -> " (" + text + ")")
                                .orElse(""));
        return switch (providers.visit().finish(provider, callback)) {
            case VisitProvider.Arrived(String returnTo, Secret code) ->
                Reply.redirect(Urls.with(returnTo, Map.of("code", code.reveal()), ANSWERS));
            case VisitProvider.Failed failed -> back(failed);
            case VisitProvider.UnknownState unknown -> Problem.INVALID_STATE.reply(request);
        };
    }

    private static Reply back(VisitProvider.Failed failed) {
        Problem problem = switch (failed.reason()) {
            case PROVIDER_FAILED -> Problem.PROVIDER_UNAVAILABLE;
            case DECLINED -> Problem.PROVIDER_DECLINED;
            case DOMAIN_NOT_ALLOWED -> Problem.DOMAIN_NOT_ALLOWED;
            case OVER -> Problem.INVALID_STATE;
        };
        return Reply.redirect(Urls.with(failed.returnTo(), Map.of("error", Views.name(problem)), ANSWERS));
    }

    private Reply signIn(Request request) {
        Fields fields = request.fields();
        var code = fields.token("code");
        var verifier = fields.token("code_verifier");
        return switch (providers
                .signIn()
                .signIn(code.get(), verifier.get(), v1.terms().firstStep(request), request.client())) {
            case SignInWithProvider.Identified(FirstStep.Result next) ->
                v1.firstStep().to(request, next);
            case SignInWithProvider.Missed.BAD_CODE -> Problem.INVALID_CODE.reply(request);
            case SignInWithProvider.Missed.LINK_NEEDED -> Problem.LINK_REQUIRED.reply(request);
            case SignInWithProvider.Missed.REGISTRATION_CLOSED -> Problem.REGISTRATION_CLOSED.reply(request);
            case SignInWithProvider.Missed.OUTSIDE_DOMAINS -> Problem.DOMAIN_NOT_ALLOWED.reply(request);
            case SignInWithProvider.Missed.TOO_MANY_LINKS -> Problem.TOO_MANY_IDENTITIES.reply(request);
        };
    }

    private Provider named(Request request) {
        return request.id(providers::named).orElseThrow(() -> new Faulted(Fault.NOT_FOUND));
    }
}
