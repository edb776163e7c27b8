package dev.portero.adapters.http.wire;

import dev.portero.domain.account.Language;
import dev.portero.domain.session.Client;
import java.util.List;

/** The plainest error shape, {@code {message}}, for what belongs to no API. */
public final class MessageErrors implements ErrorShape {
    @Override
    public Reply fault(Fault fault, Client client) {
        return Reply.message(fault.status(), fault.text(client.languageOr(Language.ENGLISH)));
    }

    @Override
    public Reply invalid(List<FieldError> errors, Client client) {
        return Reply.message(400, errors.getFirst().text(client.languageOr(Language.ENGLISH)));
    }
}
