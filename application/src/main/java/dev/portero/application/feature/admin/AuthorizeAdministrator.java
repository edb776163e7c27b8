package dev.portero.application.feature.admin;

import dev.portero.application.audit.Actor;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import java.util.Optional;

/** Reads the role from the account, not from the token, which may be older. */
public final class AuthorizeAdministrator {
    private final Callers callers;

    AuthorizeAdministrator(Callers callers) {
        this.callers = callers;
    }

    public Optional<Actor> authorize(Caller caller) {
        return callers.account(caller).standing().isActiveAdministrator()
                ? Optional.of(caller.actor())
                : Optional.empty();
    }
}
