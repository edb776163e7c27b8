package dev.portero.adapters.http.server;

import dev.portero.adapters.http.wire.ErrorShape;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.InvalidFields;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Route;
import dev.portero.application.session.SessionEnded;
import dev.portero.application.store.Unavailable;
import dev.portero.domain.session.Client;
import io.helidon.http.Method;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.function.Supplier;

/** A route with the error shape of its API. The one place where exceptions become answers. */
record Endpoint(Route route, ErrorShape errors, boolean takesForms) {
    private static final Logger LOG = System.getLogger(Endpoint.class.getName());
    private static final Duration RETRY_AFTER_OUTAGE = Duration.ofSeconds(1);

    boolean readsForCaller() {
        return route.method().equals(Method.GET) && route.handler() instanceof Route.Bearer;
    }

    Reply guarded(Client client, Supplier<Reply> answer) {
        try {
            return answer.get();
        } catch (InvalidFields e) {
            return errors.invalid(e.errors(), client);
        } catch (Faulted e) {
            return fault(e.fault(), client);
        } catch (SessionEnded e) {
            return fault(Fault.UNAUTHENTICATED, client);
        } catch (Unavailable e) {
            LOG.log(Level.WARNING, e.getMessage());
            return fault(Fault.UNAVAILABLE, client);
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, route.method() + " " + route.path() + " failed", e);
            return fault(Fault.INTERNAL_ERROR, client);
        }
    }

    Reply fault(Fault fault, Client client) {
        Reply reply = errors.fault(fault, client);
        return switch (fault) {
            case UNAUTHENTICATED -> reply.header("WWW-Authenticate", "Bearer");
            case UNAVAILABLE -> reply.retryAfter(RETRY_AFTER_OUTAGE);
            default -> reply;
        };
    }
}
