package dev.portero.application.feature.oidc;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.audit.Audit;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.secret.Digests;
import dev.portero.application.store.Paged;
import dev.portero.application.store.Transactions;
import dev.portero.application.store.Unavailable;
import dev.portero.domain.client.ClientSecrets;
import dev.portero.domain.client.ClientTerms;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.code.Shape;
import dev.portero.domain.session.SessionId;
import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Secret;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Registers, changes and recognises clients. */
public final class ManageClients {
    public static final Duration USUAL_OVERLAP = Duration.ofDays(1);
    private static final Logger LOG = System.getLogger(ManageClients.class.getName());
    private static final int BATCH = 100;

    /** The secret is shown this once. A public client has none. */
    public record Made(OAuthClient client, @Nullable Secret secret) implements Result {}

    public sealed interface Result {}

    public enum Refused implements Result {
        NOT_FOUND,
        /** It can be no service, and has no secret to rotate. */
        IS_PUBLIC,
        ROLE_WITHOUT_SERVICE
    }

    private final Transactions transactions;
    private final Audit audit;
    private final Digests digests;
    private final RandomGenerator random;
    private final Clock clock;
    private final OAuthClients clients;
    private final ClientSessions sessions;
    private final ClientGrants applications;

    ManageClients(
            Transactions transactions,
            Audit audit,
            Digests digests,
            RandomGenerator random,
            Clock clock,
            OAuthClients clients,
            ClientSessions sessions,
            ClientGrants applications) {
        this.transactions = transactions;
        this.audit = audit;
        this.digests = digests;
        this.random = random;
        this.clock = clock;
        this.clients = clients;
        this.sessions = sessions;
        this.applications = applications;
    }

    /** Oldest first, read as the stream goes. */
    public Stream<OAuthClient> after(OAuthClients.@Nullable Position position) {
        return Paged.of(
                        clients.page(position, Paged.SIZE),
                        last -> clients.page(OAuthClients.Position.of(last), Paged.SIZE))
                .flatMap(List::stream);
    }

    public Optional<OAuthClient> find(String id) {
        return clients.find(id);
    }

    public Result create(String name, ClientRevision more, boolean isPublic, Actor actor) {
        return checked(more.applyTo(ClientTerms.named(name)), isPublic, terms -> add(terms, isPublic, actor));
    }

    private static Result checked(Optional<ClientTerms> wanted, boolean isPublic, Function<ClientTerms, Result> store) {
        return wanted.map(terms -> isPublic && terms.serviceRole() != null ? Refused.IS_PUBLIC : store.apply(terms))
                .orElse(Refused.ROLE_WITHOUT_SERVICE);
    }

    private Result add(ClientTerms terms, boolean isPublic, Actor actor) {
        // It starts with a letter, so that a service's sub is never an account's.
        String id = "c"
                + Shape.SIX_GROUPS.generate(random).reveal().replace("-", "").toLowerCase(Locale.ROOT);
        Secret secret = isPublic ? null : Shape.TOKEN.generate(random);
        OAuthClient client = new OAuthClient(
                id, terms, secret == null ? null : ClientSecrets.first(digest(id, secret)), clock.instant());
        transactions.run(() -> {
            clients.add(client);
            audit.record(Action.CLIENT_CREATED, null, actor, client.label());
        });
        return new Made(client, secret);
    }

    public Result revise(String id, ClientRevision revision, Actor actor) {
        return locked(
                id,
                client -> checked(
                        revision.applyTo(client.terms()),
                        client.isPublic(),
                        terms -> save(client.with(terms), null, actor)));
    }

    /** The old secret works through the overlap, and so do the service tokens that it got. */
    public Result rotateSecret(String id, Duration overlap, Actor actor) {
        Secret secret = Shape.TOKEN.generate(random);
        return locked(id, client -> {
            ClientSecrets secrets = client.secrets();
            return secrets == null
                    ? Refused.IS_PUBLIC
                    : save(client.with(secrets.rotate(digest(id, secret), clock.instant(), overlap)), secret, actor);
        });
    }

    /** No token of a client that is gone is accepted, so its sessions can be cleared afterwards, one short transaction each. */
    public Result delete(String id, Actor actor) {
        Result result = locked(id, client -> {
            clients.remove(id);
            audit.record(Action.CLIENT_DELETED, null, actor, client.label());
            return new Made(client, null);
        });
        if (result != Refused.NOT_FOUND) {
            clearSessions(id);
        }
        return result;
    }

    /** The client is gone by now, so an outage here does not fail the request. */
    private void clearSessions(String id) {
        try {
            for (List<SessionId> some = sessions.ofClient(id, BATCH);
                    !some.isEmpty();
                    some = sessions.ofClient(id, BATCH)) {
                some.forEach(session -> transactions.run(() -> applications.end(session)));
            }
        } catch (Unavailable e) {
            LOG.log(
                    Level.WARNING,
                    "Some sessions of the deleted client " + id + " stay listed until they expire: " + e.getMessage());
        }
    }

    /** A public client must send no secret, and any other a live one. */
    public Optional<KnownClient> authenticate(String id, @Nullable Secret secret) {
        return clients.find(id).flatMap(client -> {
            ClientSecrets secrets = client.secrets();
            if (secrets == null || secret == null) {
                return secrets == null && secret == null ? Optional.of(new KnownClient(client, 0)) : Optional.empty();
            }
            return secrets.versionOf(digest(id, secret), clock.instant())
                    .map(version -> new KnownClient(client, version));
        });
    }

    private Result locked(String id, Function<OAuthClient, Result> work) {
        return transactions.call(() -> clients.lock(id).map(work).orElse(Refused.NOT_FOUND));
    }

    private Result save(OAuthClient client, @Nullable Secret newSecret, Actor actor) {
        clients.save(client);
        audit.record(Action.CLIENT_CHANGED, null, actor, client.label() + (newSecret == null ? "" : ": new secret"));
        return new Made(client, newSecret);
    }

    private Digest digest(String id, Secret secret) {
        return digests.of("client secret " + id, secret.reveal());
    }
}
