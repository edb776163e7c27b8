package dev.portero.adapters.http.unimaps;

import dev.portero.adapters.http.compat.LaravelErrors;
import dev.portero.adapters.http.wire.ErrorShape;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.FieldError;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.domain.session.Client;
import java.util.List;

/** Laravel's shape, except that the answer to a missing {@code email} is fixed and names no other field. */
public final class UniMapsErrors implements ErrorShape {
    private final ErrorShape laravel = new LaravelErrors();

    @Override
    public Reply fault(Fault fault, Client client) {
        return laravel.fault(fault, client);
    }

    @Override
    public Reply invalid(List<FieldError> errors, Client client) {
        return laravel.invalid(
                errors.contains(LaravelErrors.MISSING_EMAIL) ? List.of(LaravelErrors.MISSING_EMAIL) : errors, client);
    }
}
