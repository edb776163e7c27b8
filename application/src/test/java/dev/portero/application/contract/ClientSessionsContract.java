package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.oidc.ClientSessions;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.client.ClientSession;
import dev.portero.domain.client.Scope;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Lifespan;
import dev.portero.domain.session.Proof;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.TokenForm;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

public abstract class ClientSessionsContract extends StoreContract {
    protected abstract ClientSessions links();

    private ClientSession added(AccountId account, String client, int second) {
        Instant at = Samples.NOW.plusSeconds(second);
        Session session = new Session(
                Samples.sessionId(),
                account,
                TokenForm.DELEGATED,
                null,
                0,
                List.of(Proof.PASSWORD),
                Client.NONE,
                new Lifespan(at, at, at, at, null));
        ClientSession link = new ClientSession(
                session.id(),
                client,
                Samples.sessionId(),
                second == 0 ? Set.of() : EnumSet.allOf(Scope.class),
                Samples.NOW);
        run(() -> {
            stores().sessions().add(session);
            links().add(link);
        });
        return link;
    }

    @Test
    void areFoundByIdAccountAndClientForAsLongAsTheirSessions() {
        AccountId account = newAccount().id();
        String client = Samples.unique();
        ClientSession later = added(account, client, 1);
        ClientSession earlier = added(account, Samples.unique(), 0);
        ClientSession others = added(newAccount().id(), client, 0);
        assertThat(links().find(later.id())).contains(later);
        assertThat(links().of(account)).containsExactly(earlier, later);
        assertThat(links().ofClient(client, 9)).containsExactlyInAnyOrder(later.id(), others.id());
        assertThat(links().ofClient(client, 1)).hasSize(1);
        assertThat(links().among(List.of(later.id(), others.id(), later.parent())))
                .containsExactlyInAnyOrder(later, others);
        assertThat(links().approvedBy(account, Set.of(later.parent()))).containsExactly(later);
        assertThat(links().approvedBy(account, Set.of(later.parent(), earlier.parent())))
                .containsExactly(earlier, later);
        run(() -> stores().sessions().remove(later.id()));
        assertThat(links().find(later.id())).isEmpty();
        assertThat(links().ofClient(client, 9)).containsExactly(others.id());
    }
}
