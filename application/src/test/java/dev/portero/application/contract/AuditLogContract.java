package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.LONG_AGO;
import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.AuditEvent;
import dev.portero.application.audit.AuditLog;
import dev.portero.application.audit.AuditQuery;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Client;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

public abstract class AuditLogContract extends StoreContract {
    private static final Client CLIENT = new Client("192.0.2.1", "agent", null);

    private AuditEvent append(Instant at, Action action, AccountId account, AccountId actor) {
        AuditEvent event = new AuditEvent(at, action, account, new Actor(actor, CLIENT), "detail");
        run(() -> stores().auditLog().append(event));
        return event;
    }

    private List<AuditEvent> events(AuditQuery query) {
        return stores().auditLog().page(query).stream()
                .map(AuditLog.Entry::event)
                .toList();
    }

    @Test
    void filtersPagesAndSweeps() {
        AccountId owner = newAccount().id();
        AccountId admin = newAccount().id();
        AuditEvent old = append(LONG_AGO, Action.SIGN_IN_FAILED, owner, null);
        AuditEvent signIn = append(NOW, Action.SIGNED_IN, owner, owner);
        AuditEvent block = append(NOW.plusSeconds(1), Action.BLOCKED, owner, admin);
        long newest = stores().auditLog()
                .page(AuditQuery.of(owner, null, 1))
                .getFirst()
                .position();
        assertThat(events(AuditQuery.of(owner, newest, 9))).containsExactly(signIn, old);
        assertThat(events(new AuditQuery(null, admin, null, null, null, null, 9)))
                .containsExactly(block);
        assertThat(events(new AuditQuery(owner, null, Action.SIGN_IN_FAILED, null, null, null, 9)))
                .containsExactly(old);
        assertThat(events(new AuditQuery(owner, null, null, NOW, NOW.plusSeconds(1), null, 9)))
                .containsExactly(signIn);
        sweepLongAgo(stores().auditLog());
        assertThat(events(AuditQuery.of(owner, null, 9))).containsExactly(block, signIn);
    }

    @Test
    void forgetsWhereTheOwnerWasButNotTheAdministrator() {
        AccountId owner = newAccount().id();
        append(NOW, Action.SIGNED_IN, owner, owner);
        append(NOW, Action.BLOCKED, owner, newAccount().id());
        run(() -> stores().auditLog().forgetClients(owner));
        assertThat(events(AuditQuery.of(owner, null, 9)))
                .extracting(event -> event.actor().client())
                .containsExactly(CLIENT, Client.NONE);
    }

    @Test
    void countsPerUtcDay() {
        List.of(NOW.minusSeconds(90_000), NOW.minusMillis(1), NOW, NOW.plusSeconds(86_399))
                .forEach(at -> append(at, Action.UNLOCKED, null, null));
        assertThat(stores().auditLog().countPerDay(Action.UNLOCKED, NOW.minusSeconds(9)))
                .isEqualTo(Map.of(LocalDate.parse("2098-12-31"), 1L, LocalDate.parse("2099-01-01"), 2L));
    }
}
