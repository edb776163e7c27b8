package dev.portero.bootstrap.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.crypto.MasterSecret;
import dev.portero.adapters.jdbc.Database;
import dev.portero.adapters.jdbc.connection.DatabaseSettings;
import dev.portero.application.contract.FakeClock;
import dev.portero.application.contract.Samples;
import dev.portero.application.mail.Delivery;
import dev.portero.application.mail.Dispatcher;
import dev.portero.application.mail.Mail;
import dev.portero.application.mail.MailCargo;
import dev.portero.application.mail.MailLimits;
import dev.portero.application.mail.MailSeal;
import dev.portero.application.mail.MailTransport;
import dev.portero.application.mail.Mailer;
import dev.portero.application.mail.Outgoing;
import dev.portero.application.mail.Requester;
import dev.portero.application.mail.Topic;
import dev.portero.application.ports.Stores;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.value.Secret;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two dispatchers on one real outbox, with a transport whose timing the test decides. */
class DispatchMailTest {
    private final FakeClock clock = new FakeClock();
    private final MasterSecret secret = new MasterSecret(new Secret(Samples.unique()));
    private final MailSeal seal = new MailSeal(secret.sealer());
    private final List<Mail> attempts = new CopyOnWriteArrayList<>();
    private final EmailAddress slow = Samples.address();
    private final CompletableFuture<Delivery> slowDelivery = new CompletableFuture<>();
    private final AtomicInteger wakeUps = new AtomicInteger();
    private Database database;

    @BeforeEach
    void open(@TempDir Path folder) {
        database = Database.open(DatabaseSettings.sqlite(folder.resolve("test.db")));
    }

    @AfterEach
    void close() {
        slowDelivery.complete(new Delivery.Sent());
        database.close();
    }

    private Dispatcher node() {
        return node(Thread::startVirtualThread);
    }

    private Dispatcher node(Executor executor) {
        MailTransport transport = mail -> {
            attempts.add(mail);
            return mail.to().equals(slow) ? slowDelivery.join() : new Delivery.Sent();
        };
        return new Dispatcher(
                database.stores().transactions(),
                database.stores().outbox(),
                new MailCargo(seal, digest -> true, transport),
                executor,
                () -> {},
                clock);
    }

    private Mail queue(EmailAddress to) {
        Stores stores = database.stores();
        Mail mail = new Mail(Topic.PASSWORD_CHANGED, to, Language.ENGLISH, null);
        Mailer mailer = new Mailer(
                stores.transactions(),
                stores.outbox(),
                new MailLimits(stores.tallies(), stores.lockouts(), secret.digests(), 0),
                seal,
                wakeUps::incrementAndGet,
                clock);
        stores.transactions()
                .run(() -> mailer.queue(new AccountId(1), new Outgoing(mail, null, null), Requester.OWNER));
        return mail;
    }

    @Test
    void aStalledRecipientDelaysNoOther() {
        Mail stalled = queue(slow);
        queue(slow);
        Mail other = queue(Samples.address());
        Dispatcher node = node();
        node.dispatch();
        Deployment.eventually().until(() -> node.settle() == 1 && attempts.size() == 2);
        assertThat(attempts).containsExactlyInAnyOrder(stalled, other);
    }

    @Test
    void anotherNodeTakesOverOnlyWhenTheSenderHasDied() {
        queue(slow);
        Dispatcher sender = node();
        Dispatcher other = node();
        for (int i = 0; i < 6; i++) {
            sender.dispatch();
            clock.advance(Duration.ofSeconds(10));
            other.dispatch();
            assertThat(other.settle()).isZero();
        }
        clock.advance(Duration.ofSeconds(20));
        other.dispatch();
        assertThat(other.settle()).isOne();
    }

    @Test
    void queuingWakesTheDispatcher() {
        queue(Samples.address());
        assertThat(wakeUps).hasValue(1);
    }

    @Test
    void aDamagedMailIsGivenUpAndHoldsUpNoOther() {
        Stores stores = database.stores();
        stores.transactions()
                .run(() -> stores.outbox()
                        .add(
                                new AccountId(1),
                                "damaged",
                                clock.instant(),
                                clock.instant().plusSeconds(60)));
        Mail whole = queue(Samples.address());
        node().dispatch();
        Deployment.eventually().until(() -> attempts.contains(whole));
        assertThat(stores.outbox().failed(clock.instant(), null, 9))
                .singleElement()
                .satisfies(failed -> {
                    assertThat(failed.lastError()).contains("damaged");
                    assertThat(failed.dueAt()).isNull();
                });
    }

    @Test
    void aMailThatAnotherNodeClaimsMeanwhileIsSentOnce() {
        Mail first = queue(Samples.address());
        Mail second = queue(Samples.address());
        Dispatcher other = node();
        Executor overtaken = send -> {
            other.dispatch();
            send.run();
        };
        node(overtaken).dispatch();
        Deployment.eventually().until(() -> other.settle() == 0);
        assertThat(attempts).containsExactlyInAnyOrder(first, second);
    }

    @Test
    void aRefusedMailIsNotTriedAgain() {
        slowDelivery.complete(new Delivery.Refused("550 no such user"));
        queue(slow);
        Dispatcher node = node();
        node.dispatch();
        Deployment.eventually().until(() -> node.settle() == 0);
        assertThat(database.stores().outbox().due(clock.instant().plus(Duration.ofHours(1)), 9))
                .isEmpty();
    }
}
