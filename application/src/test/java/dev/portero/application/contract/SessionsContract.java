package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.LONG_AGO;
import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.session.Sessions;
import dev.portero.domain.account.Account;
import dev.portero.domain.session.Client;
import dev.portero.domain.session.Lifespan;
import dev.portero.domain.session.Proof;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.session.TokenForm;
import dev.portero.domain.value.Digest;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

public abstract class SessionsContract extends StoreContract {
    private Sessions sessions() {
        return stores().sessions();
    }

    private Session add(Account account, Instant openedAt, Instant expiresAt) {
        Session session = new Session(
                Samples.sessionId(),
                account.id(),
                TokenForm.RENEWABLE,
                new Digest("d"),
                0,
                List.of(Proof.PASSWORD, Proof.MAILED_CODE),
                new Client("::1", "Teléfono 😀", null),
                new Lifespan(openedAt, openedAt, NOW.plusSeconds(5), expiresAt, null));
        run(() -> sessions().add(session));
        return session;
    }

    @Test
    void keepsASessionAndItsChanges() {
        Account account = newAccount();
        Session session = add(account, NOW, NOW.plusSeconds(9));
        assertThat(sessions().findWithAccount(session.id())).contains(new Sessions.Held(session, account));
        Session changed = session.advance(NOW.plusSeconds(1), NOW.plusSeconds(20), Client.NONE)
                .closeAt(NOW.plusSeconds(3));
        run(() -> sessions().save(changed));
        assertThat(sessions().find(session.id())).contains(changed);
        run(() -> sessions().remove(session.id()));
        assertThat(sessions().find(session.id())).isEmpty();
    }

    @Test
    void listsAnAccountsSessionsUntilTheyAreSweptOrItIsDeleted() {
        Account account = newAccount();
        Session expired = add(account, NOW, LONG_AGO);
        Session live = add(account, NOW.plusSeconds(1), NOW);
        add(newAccount(), NOW, NOW);
        assertThat(sessions().of(account.id())).containsExactly(live, expired);
        sweepLongAgo(sessions());
        assertThat(sessions().of(account.id())).containsExactly(live);
        run(() -> stores().accounts().delete(account.id()));
        assertThat(sessions().find(live.id())).isEmpty();
    }

    @Test
    void whoeverHoldsTheAccountSeesTheLatestGeneration() {
        Account account = newAccount();
        SessionId id = add(account, NOW, NOW).id();
        assertThat(Race.of(
                        10,
                        n -> call(() -> {
                            sessions().find(id);
                            stores().accounts().lock(account.id());
                            Session session = sessions().find(id).orElseThrow();
                            sessions().save(session.advance(NOW, NOW, Client.NONE));
                            return session.generation();
                        })))
                .doesNotHaveDuplicates();
    }

    @Test
    void pagesHoldEachSessionOnceThoughSomeOpenedTogetherOrHaveGone() {
        Account account = newAccount();
        List<Session> oldestFirst = IntStream.range(0, 5)
                .mapToObj(n -> add(account, NOW.plusSeconds(n / 3), NOW))
                .toList();
        add(newAccount(), NOW, NOW);

        List<Session> first = sessions().page(account.id(), null, 3);
        run(() -> sessions().remove(first.getLast().id()));
        List<Session> second = sessions().page(account.id(), Sessions.Position.of(first.getLast()), 3);

        assertThat(first).isEqualTo(oldestFirst.reversed().subList(0, 3));
        assertThat(second).isEqualTo(oldestFirst.reversed().subList(3, 5));
    }
}
