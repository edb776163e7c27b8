package dev.portero.adapters.http.unimaps;

import static dev.portero.adapters.http.unimaps.UniMapsTerms.BASE;
import static io.helidon.http.Method.GET;
import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.compat.LaravelErrors;
import dev.portero.adapters.http.wire.Fields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Routes;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.keyfile.KeyFileFeature;
import dev.portero.application.feature.signin.Refused;
import dev.portero.application.feature.signin.SignInFeature;
import dev.portero.application.feature.signin.SignInWithKeyFile;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.domain.account.Policy;
import dev.portero.domain.account.Refusal;
import java.util.List;

/** The {@code .jw} key file. */
record UniMapsKeyFiles(
        UniMapsTerms terms, Policy policy, OwnToken ownToken, SignInFeature signIn, KeyFileFeature keyFiles)
        implements Routes {
    @Override
    public List<Route> routes() {
        return List.of(
                Route.open(POST, BASE + "login-with-key", this::login).guessable(),
                Route.bearer(
                                GET,
                                BASE + "secure-key-download",
                                ownToken.guard((request, proof) ->
                                        Reply.keyFile(keyFiles.download().download(proof))))
                        .reaching(Route.Reach.OWN_METHOD),
                Route.open(POST, BASE + "send-secure-key-email", this::mail).mailing(),
                Route.open(POST, BASE + "confirm-secure-email", this::confirm).guessable());
    }

    private Reply login(Request request) {
        Fields fields = request.fields();
        var email = fields.email("email");
        var key = fields.token("secure_key_content");
        return switch (signIn.withKeyFile().signIn(email.get(), key.get(), terms.signIn(), request.client())) {
            case SignedIn signedIn ->
                UniMapsUser.signedIn(
                        "Acceso concedido con clave segura", signedIn, UniMapsUser.full(signedIn.account(), policy));
            case Refused(Refusal reason) -> LaravelErrors.refused(reason);
            case SignInWithKeyFile.Missed.NO_KEY -> Reply.message(404, "Usuario no encontrado o sin clave segura");
            case SignInWithKeyFile.Missed.WRONG_KEY -> Reply.message(401, "Archivo de clave segura inválido");
        };
    }

    private Reply mail(Request request) {
        keyFiles.mail().mail(request.fields().email("email").get(), request.client());
        return Reply.message(200, "Si la cuenta tiene un correo seguro, enviamos allí su clave.");
    }

    /** Not in the contract. Portero's own page calls it where /v1 is off. */
    private Reply confirm(Request request) {
        return keyFiles.recoveryLinks().confirm(request.fields().token("token").get(), request.client())
                        instanceof Verdict.Right
                ? Reply.message(200, "Correo seguro confirmado.")
                : Reply.message(404, "El enlace no es válido, ya se usó o expiró.");
    }
}
