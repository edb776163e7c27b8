package dev.portero.application.contract;

import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Credentials;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import dev.portero.domain.account.Standing;
import dev.portero.domain.account.StrongFactors;
import dev.portero.domain.account.Totp;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.value.Digest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;

/** Values that no other test uses, so that tests can share a database. */
public final class Samples {
    private static final int PORTS_PER_JVM = 10_000;
    private static final AtomicLong NEXT_PORT =
            new AtomicLong(ProcessHandle.current().pid() * 500);
    /** Far ahead, so that a store with a clock of its own expires nothing. */
    public static final Instant NOW = Instant.parse("2099-01-01T00:00:00Z");
    /** Before anything that another test stores, for the tests of sweeping. */
    public static final Instant LONG_AGO = Instant.parse("2001-01-01T00:00:00Z");

    private static final AtomicLong COUNT = new AtomicLong(new Random().nextLong(1L << 40, 1L << 41));

    private Samples() {}

    public static String unique() {
        return "u" + COUNT.incrementAndGet();
    }

    public static EmailAddress address() {
        return EmailAddress.parse(unique() + "@example.org");
    }

    public static SessionId sessionId() {
        return new SessionId(COUNT.incrementAndGet());
    }

    public static Account account(AccountId id, EmailAddress email) {
        return new Account(
                id,
                new Contact(email, null, Language.ENGLISH),
                Profile.named(Name.of("Ana")),
                new Credentials(null, null, MailedFactor.OFF),
                Standing.unverified(Role.USER, Approval.APPROVED),
                NOW,
                NOW);
    }

    /**
     * From below the ports that the system hands out, and from a range for each test JVM. So nothing else takes it before its
     * server starts, or while that restarts.
     */
    public static int freePort() {
        int first = PORTS_PER_JVM * (1 + Integer.getInteger("test.jvm", 1) % 2);
        for (int tries = 0; tries < PORTS_PER_JVM; tries++) {
            int port = first + (int) (NEXT_PORT.incrementAndGet() % PORTS_PER_JVM);
            try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return probe.getLocalPort();
            } catch (IOException taken) {
                // The next one may be free.
            }
        }
        throw new IllegalStateException("no port is free from " + first + " on");
    }

    public static StrongFactors strongFactors() {
        return new StrongFactors(
                new Totp("se+al/ed==", 7),
                "pend+ing=",
                List.of(
                        new Passkey("id-1", "Teléfono; de, Ana", "key_1", 3, NOW, NOW.plusMillis(1)),
                        new Passkey("id-2", "=2", "key", 0, NOW, null)),
                List.of(new Digest("a-b"), new Digest("c_d")));
    }
}
