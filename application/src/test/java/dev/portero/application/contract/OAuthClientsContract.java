package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.oidc.OAuthClients;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientSecrets;
import dev.portero.domain.client.ClientTerms;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.RedirectUri;
import dev.portero.domain.value.Digest;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

public abstract class OAuthClientsContract extends StoreContract {
    protected abstract OAuthClients clients();

    private OAuthClient added(int second) {
        OAuthClient client =
                new OAuthClient(Samples.unique(), ClientTerms.named("Wiki"), null, Samples.NOW.plusSeconds(second));
        run(() -> clients().add(client));
        return client;
    }

    @Test
    void everyFieldComesBackUntilItIsRemoved() {
        OAuthClient later = added(1);
        OAuthClient plain = added(0);
        assertThat(clients().all()).containsSubsequence(plain, later);
        List<RedirectUri> uris = List.of(
                new RedirectUri("https://a.example/" + "x".repeat(1000)), new RedirectUri("app.example:/back?a=b"));
        OAuthClient full = plain.with(
                        new ClientTerms("ñ".repeat(100), uris, uris.reversed(), "http://wiki/out", true, Role.ADMIN))
                .with(ClientSecrets.first(new Digest("a")).rotate(new Digest("b"), Samples.NOW, Duration.ofHours(1)));
        run(() -> clients().save(full));
        assertThat(clients().find(full.id())).contains(full);
        assertThat(Stream.of(full.id().toUpperCase(Locale.ROOT), full.id() + " ", "\0", "")
                        .map(clients()::find))
                .containsOnly(Optional.empty());
        run(() -> clients().remove(full.id()));
        assertThat(clients().all()).contains(later).doesNotContain(full);
    }

    @Test
    void changesUnderTheLockAreNotLost() {
        OAuthClient client = added(0).with(ClientSecrets.first(new Digest("a")));
        run(() -> clients().save(client));
        Race.of(
                6,
                n -> call(() -> {
                    OAuthClient locked = clients().lock(client.id()).orElseThrow();
                    clients()
                            .save(locked.with(
                                    locked.secrets().rotate(new Digest("d" + n), Samples.NOW, Duration.ZERO)));
                    return n;
                }));
        assertThat(clients().find(client.id()).orElseThrow().secrets().version())
                .isEqualTo(6);
    }

    @Test
    void pagesHoldEachClientOnceThoughSomeWereMadeTogether() {
        List<OAuthClient> made = Stream.of(900, 900, 900, 901).map(this::added).toList();

        assertThat(clients().page(OAuthClients.Position.of(made.getFirst()), 1)).containsExactly(made.get(1));
        assertThat(clients().page(OAuthClients.Position.of(made.get(1)), 2)).isEqualTo(made.subList(2, 4));
        assertThat(clients().page(null, 1)).containsExactly(clients().all().getFirst());
    }
}
