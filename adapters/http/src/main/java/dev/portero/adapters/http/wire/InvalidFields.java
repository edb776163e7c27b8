package dev.portero.adapters.http.wire;

import java.util.List;

/** Stops a request whose fields cannot be used. */
public final class InvalidFields extends RuntimeException {
    private final transient List<FieldError> errors;

    InvalidFields(List<FieldError> errors) {
        super("invalid fields", null, false, false);
        this.errors = List.copyOf(errors);
    }

    public InvalidFields(String field, FieldError.Cause cause) {
        this(List.of(new FieldError(field, cause)));
    }

    public List<FieldError> errors() {
        return errors;
    }
}
