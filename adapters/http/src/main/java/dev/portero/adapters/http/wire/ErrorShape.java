package dev.portero.adapters.http.wire;

import dev.portero.domain.session.Client;
import java.util.List;

/** How an API writes its errors. */
public interface ErrorShape {
    Reply fault(Fault fault, Client client);

    Reply invalid(List<FieldError> errors, Client client);
}
