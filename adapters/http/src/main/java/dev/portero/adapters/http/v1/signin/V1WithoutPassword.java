package dev.portero.adapters.http.v1.signin;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.v1.shared.Problem;
import dev.portero.adapters.http.v1.shared.V1Terms;
import dev.portero.adapters.http.v1.shared.Views;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.adapters.http.wire.Values;
import dev.portero.application.code.PresentedSecret;
import dev.portero.application.feature.signin.CompleteSignIn;
import dev.portero.application.feature.signin.Refused;
import dev.portero.application.feature.signin.SignInByMail;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.code.Shape;
import java.util.List;

/** Opening a session with a passkey, or with a mailed code or link. */
record V1WithoutPassword(V1Terms terms, Views views, SignInFeature signIn) implements Routes {
    private enum Delivered {
        LINK,
        CODE
    }

    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(
                        POST,
                        "/v1/sessions/passkey/options",
                        request -> Reply.ok(Json.tree(signIn.withPasskey().start()))),
                Route.open(POST, "/v1/sessions/passkey", this::passkey).guessable(),
                Route.open(POST, "/v1/sessions/email/request", this::requestMail)
                        .mailing(),
                Route.open(POST, "/v1/sessions/email", this::mailed).guessable());
    }

    private Reply passkey(Request request) {
        return switch (signIn.withPasskey()
                .finish(request.fields().json("credential").get(), terms.signIn(request), request.client())) {
            case SignedIn signedIn -> views.signedIn(signedIn);
            case Refused(Refusal reason) ->
                (reason == Refusal.SECOND_FACTOR_NEEDED ? Problem.PASSWORD_FIRST : Problem.of(reason)).reply(request);
            case CompleteSignIn.Missed missed -> Problem.INVALID_PASSKEY.reply(request);
        };
    }

    private Reply requestMail(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        Shape shape =
                fields.optional("delivery", Values.oneOf(Delivered.class)).get().orElse(Delivered.LINK)
                                == Delivered.LINK
                        ? Shape.TOKEN
                        : Shape.SIX_DIGITS;
        return switch (signIn.byMail().start(email.get(), terms.passwordless(shape), request.client())) {
            case TAKEN -> Reply.empty(202);
            case TURNED_OFF -> Problem.PASSWORDLESS_OFF.reply(request);
        };
    }

    private Reply mailed(Request request) {
        return switch (signIn.byMail().finish(claim(request.fields()), terms.signIn(request), request.client())) {
            case SignedIn signedIn -> views.signedIn(signedIn);
            case Refused(Refusal reason) -> Problem.of(reason).reply(request);
            case SignInByMail.Missed.RESET_NEEDED -> Problem.RESET_REQUIRED.reply(request);
            case SignInByMail.Missed.BAD_SECRET -> Problem.INVALID_CODE.reply(request);
            case SignInByMail.Missed.TURNED_OFF -> Problem.PASSWORDLESS_OFF.reply(request);
        };
    }

    private PresentedSecret claim(Fields fields) {
        if (!fields.isBlank("token")) {
            return new PresentedSecret.ByToken(
                    terms.passwordless(Shape.TOKEN), fields.token("token").get());
        }
        var email = fields.email("email");
        var code = fields.code("code");
        return new PresentedSecret.ByAddress(email.get(), terms.passwordless(Shape.SIX_DIGITS), code.get());
    }
}
