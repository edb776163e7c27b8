package dev.portero.adapters.http.v1.shared;

import dev.portero.adapters.http.wire.Json;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.application.factor.PasskeyCeremonies;
import dev.portero.application.feature.signin.Challenged;
import dev.portero.application.feature.signin.FirstStep;
import dev.portero.application.feature.signin.Refused;
import dev.portero.application.feature.signin.SignedIn;
import dev.portero.application.feature.signin.TooManyMails;
import dev.portero.domain.account.Refusal;
import dev.portero.domain.session.Proof;
import java.time.Duration;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** What a first step leads to, whether it was a password or another provider. */
public record FirstStepReplies(Views views, PasskeyCeremonies passkeys) {
    public Reply to(Request request, FirstStep.Result result) {
        return switch (result) {
            case SignedIn signedIn -> views.signedIn(signedIn);
            case Challenged challenged -> challenge(challenged);
            case Refused(Refusal reason) -> Problem.of(reason).reply(request);
            case TooManyMails(Duration wait) -> V1Errors.tooManyMails(request, wait);
        };
    }

    private Reply challenge(Challenged challenged) {
        ObjectNode body = Json.object().put("challenge", challenged.challenge().reveal());
        ArrayNode methods = body.putArray("methods");
        challenged.methods().forEach(proof -> methods.add(proof == Proof.MAILED_CODE ? "email" : proof.label()));
        if (challenged.methods().contains(Proof.PASSKEY)) {
            body.set(
                    "passkey_options",
                    Json.tree(passkeys.requestOptions(
                            challenged.challenge(),
                            challenged.account().strongFactors().passkeys())));
        }
        return Reply.ok(body);
    }
}
