package dev.portero.architecture;

import dev.portero.application.adapter.AdapterFactory;
import dev.portero.application.callback.CallbackOutbox;
import dev.portero.application.code.GuessBudgets;
import dev.portero.application.code.Tickets;
import dev.portero.application.factor.PasskeyCeremonies;
import dev.portero.application.factor.TimeCodes;
import dev.portero.application.keys.KeyPairs;
import dev.portero.application.limit.Captcha;
import dev.portero.application.limit.LocalRateCounters;
import dev.portero.application.limit.RateCounters;
import dev.portero.application.mail.Inbox;
import dev.portero.application.mail.MailCourier;
import dev.portero.application.mail.MailTransport;
import dev.portero.application.oidc.ClientSessions;
import dev.portero.application.oidc.ClientTokenSigner;
import dev.portero.application.oidc.OAuthClients;
import dev.portero.application.ownership.SignUps;
import dev.portero.application.ownership.Tombstones;
import dev.portero.application.password.Breaches;
import dev.portero.application.password.CommonPasswords;
import dev.portero.application.password.PasswordHasher;
import dev.portero.application.ports.Storage;
import dev.portero.application.provider.Identities;
import dev.portero.application.provider.IdentityProvider;
import dev.portero.application.provider.Pretender;
import dev.portero.application.provider.ProviderFailure;
import dev.portero.application.secret.Digests;
import dev.portero.application.secret.Sealer;
import dev.portero.application.session.AccessTokenSigner;
import dev.portero.application.session.TokenSigner;
import dev.portero.application.standing.StandingKeys;
import dev.portero.application.store.Unavailable;
import dev.portero.application.token.RefreshRetries;
import dev.portero.application.token.Rotations;
import dev.portero.application.transfer.AccountSource;
import dev.portero.application.transfer.Exported;
import dev.portero.application.trust.Facts;
import dev.portero.application.web.Web;
import dev.portero.application.webhook.WebhookSigner;
import dev.portero.domain.account.NewAddress;
import dev.portero.domain.account.StrongFactorsText;
import dev.portero.domain.value.InvalidValue;
import dev.portero.domain.value.Typed;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The types that an adapter may use, and that later releases keep: the ports, and every type in their signatures. */
public final class PublicTypes {
    private static final List<Class<?>> PORTS = List.of(
            AdapterFactory.class,
            Storage.class,
            SignUps.class,
            Tombstones.class,
            RefreshRetries.class,
            Rotations.class,
            Identities.class,
            Tickets.class,
            GuessBudgets.class,
            Facts.class,
            IdentityProvider.class,
            Pretender.class,
            Web.class,
            StandingKeys.class,
            WebhookSigner.class,
            Captcha.class,
            Breaches.class,
            OAuthClients.class,
            ClientSessions.class,
            CallbackOutbox.class,
            ClientTokenSigner.class,
            RateCounters.class,
            MailCourier.class,
            MailTransport.class,
            Inbox.class,
            PasswordHasher.class,
            CommonPasswords.class,
            Digests.class,
            Sealer.class,
            TimeCodes.class,
            PasskeyCeremonies.class,
            TokenSigner.class,
            AccessTokenSigner.class,
            KeyPairs.class,
            AccountSource.class);

    /** In no signature, but adapters throw them or need them to store and read values. */
    private static final List<Class<?>> HELPERS = List.of(
            Unavailable.class,
            ProviderFailure.class,
            Exported.class,
            InvalidValue.class,
            Typed.class,
            StrongFactorsText.class,
            NewAddress.class,
            LocalRateCounters.class);

    private final Set<String> names = new TreeSet<>();

    private PublicTypes() {
        PORTS.forEach(this::add);
        HELPERS.forEach(this::add);
    }

    /** Binary names, as in {@code Class.getName()}. */
    public static Set<String> all() {
        return Collections.unmodifiableSet(new PublicTypes().names);
    }

    private void add(Type type) {
        switch (type) {
            case ParameterizedType generic -> {
                add(generic.getRawType());
                Stream.of(generic.getActualTypeArguments()).forEach(this::add);
            }
            case WildcardType wildcard -> Stream.of(wildcard.getUpperBounds()).forEach(this::add);
            case Class<?> plain
            when plain.getName().startsWith("dev.portero.") && names.add(plain.getName()) -> {
                Stream.of(plain.getGenericInterfaces()).forEach(this::add);
                Stream.of(plain.getClasses()).forEach(this::add);
                Stream.of(plain.getFields()).map(Field::getGenericType).forEach(this::add);
                Stream.of(plain.getMethods()).forEach(method -> add(method.getGenericReturnType()));
                Stream.<Executable>concat(Stream.of(plain.getMethods()), Stream.of(plain.getConstructors()))
                        .flatMap(member -> Stream.of(member.getGenericParameterTypes()))
                        .forEach(this::add);
            }
            default -> {}
        }
    }
}
