package dev.portero.bootstrap.wiring;

import dev.portero.adapters.crypto.MasterSecret;
import dev.portero.adapters.crypto.token.JwtSigner;
import dev.portero.adapters.crypto.token.RsaClientTokenSigner;
import dev.portero.adapters.crypto.token.RsaJwtSigner;
import dev.portero.adapters.crypto.token.VerifiedTokens;
import dev.portero.adapters.web.JdkWeb;
import dev.portero.application.Features;
import dev.portero.application.callback.OutboundMessages;
import dev.portero.application.core.Core;
import dev.portero.application.core.OptionalStores;
import dev.portero.application.core.Ports;
import dev.portero.application.feature.provider.Provider;
import dev.portero.application.feature.token.Signers;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.ports.Storage;
import dev.portero.application.ports.Stores;
import dev.portero.application.session.Blacklist;
import dev.portero.application.session.TokenSigner;
import dev.portero.application.session.TokenVerifier;
import dev.portero.application.store.Transactions;
import dev.portero.bootstrap.adapters.Adapters;
import dev.portero.bootstrap.adapters.Slot;
import dev.portero.bootstrap.config.CannotStart;
import dev.portero.bootstrap.config.Keys;
import dev.portero.bootstrap.config.Settings;
import java.security.SecureRandom;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The adapters that every command needs, and the features on top of them. */
public final class Infrastructure implements AutoCloseable {
    final Settings settings;
    final Adapters adapters;
    final Signal mailQueued = new Signal();
    final JdkWeb web = new JdkWeb(JdkWeb.USUAL_TIME_LIMIT);
    final Signal callbackQueued = new Signal();
    final Core core;
    final RsaJwtSigner accessSigner;
    final Signers signers;
    private final Features features;

    private Infrastructure(Settings settings, Adapters adapters, boolean dev) {
        this.settings = settings;
        this.adapters = adapters;
        List<Provider> providers = Providers.configured(settings, web, adapters.clock());
        OtherServices services = OtherServices.of(settings, web);
        DataFolder folder = new DataFolder(adapters.dataFolder());
        folder.hostNativeLibraries();
        MasterSecret secret = new MasterSecret(settings.find(Keys.SECRET).orElseGet(folder::secret));
        PasswordHasher hasher = adapters.start(Slot.HASHER, PasswordHasher.class);
        Storage storage = adapters.storage();
        if (!storage.belongsTo(secret.fingerprint())) {
            throw new CannotStart(
                    "secret (PORTERO_SECRET) does not match the database. Set it to the one that the database was made with, or put that one back in "
                            + folder.secretFile());
        }
        Stores stores = storage.stores().withBlacklist(adapters.start(Slot.BLACKLIST, Blacklist.class));
        Transactions evenlyPaced = new EvenPace(stores.transactions(), System::nanoTime, LockSupport::parkNanos);
        Ports ports = new Ports(
                stores,
                OptionalStores.of(storage, secret.digests()),
                evenlyPaced,
                hasher,
                secret.digests(),
                secret.sealer(),
                new SecureRandom(),
                adapters.clock(),
                mailQueued);

        accessSigner = new RsaJwtSigner(
                stores.signingKeys(),
                ports.sealer(),
                settings.publicUrl(),
                settings.get(Keys.V1_AUDIENCE),
                ports.clock());
        signers = signers(settings, secret, accessSigner);
        Wiring.Outside outside = new Wiring.Outside(
                signers,
                new RsaClientTokenSigner(accessSigner),
                web.statusOnly(),
                dev ? Providers.withPretend(providers, settings) : providers,
                services,
                ports.optional()
                        .callbacks()
                        .map(outbox -> new OutboundMessages(
                                stores.transactions(), outbox, ports.envelopes(), callbackQueued, ports.clock())));
        core = Wiring.core(ports, settings, outside);
        features = Wiring.features(core, settings, outside);
        if (!providers.isEmpty() && features.providers().isEmpty()) {
            throw new CannotStart("providers are set, but the database adapter cannot store identities");
        }
    }

    public static Infrastructure open(Settings settings, Clock clock) {
        return open(settings, clock, false);
    }

    static Infrastructure open(Settings settings, Clock clock, boolean dev) {
        Adapters adapters = adapters(settings, clock);
        try {
            return new Infrastructure(settings, adapters, dev);
        } catch (RuntimeException e) {
            adapters.close();
            throw e;
        }
    }

    /** For a command that needs one adapter and no more. */
    public static Adapters adapters(Settings settings, Clock clock) {
        return new Adapters(
                settings, () -> DataFolder.open(settings.get(Keys.DATA_DIR)).path(), clock);
    }

    private static Signers signers(Settings settings, MasterSecret secret, RsaJwtSigner access) {
        TokenSigner shared = new JwtSigner(settings.find(Keys.JWT_SECRET).orElseGet(secret::jwtSecret));
        Optional<TokenSigner> airGuide = settings.find(Keys.AIRGUIDE_SECRET).map(JwtSigner::new);
        TokenVerifier any = airGuide.map(shared::or).orElse(shared).or(access);
        return new Signers(
                airGuide.orElse(shared),
                shared,
                access,
                access,
                new VerifiedTokens(any, access::removals, System::nanoTime));
    }

    public Features features() {
        return features;
    }

    @Override
    public void close() {
        web.close();
        adapters.close();
    }
}
