package dev.portero.adapters.http.unimaps;

import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.application.feature.ownership.OwnerProof;
import dev.portero.application.feature.ownership.ProveOwnership;
import dev.portero.application.session.Caller;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The contract sends no password with a change to a way in, so the proof is a token of UniMaps' own. */
record OwnToken(ProveOwnership ownership) {
    Reply then(Caller caller, Function<OwnerProof, Reply> change) {
        return switch (ownership.byOpaqueToken(caller)) {
            case OwnerProof proof -> change.apply(proof);
            case ProveOwnership.OtherKindOfToken other ->
                Reply.message(403, "Inicia sesión en esta aplicación para hacer este cambio.");
            case ProveOwnership.SignInTooOld old -> throw new Faulted(Fault.UNAUTHENTICATED);
        };
    }

    BiFunction<Request, Caller, Reply> guard(BiFunction<Request, OwnerProof, Reply> change) {
        return (request, caller) -> then(caller, proof -> change.apply(request, proof));
    }
}
