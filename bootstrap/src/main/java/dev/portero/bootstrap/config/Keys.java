package dev.portero.bootstrap.config;

import dev.portero.adapters.http.server.TrustedProxies;
import dev.portero.adapters.redis.RedisAddress;
import dev.portero.adapters.smtp.Sender;
import dev.portero.adapters.smtp.SmtpSettings;
import dev.portero.adapters.web.CaptchaService;
import dev.portero.domain.account.MailDomains;
import dev.portero.domain.account.Name;
import dev.portero.domain.value.Secret;
import java.net.InetAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Every configuration key, with its default. docs/configuration.md describes them, and a test holds it to that. */
public final class Keys {
    /** Below this, {@code <name>.<key>} belongs to the adapter of that name. */
    public static final String ADAPTER_PREFIX = "adapters.";

    private static final List<Key<?>> ALL = new ArrayList<>();

    public static final Key<InetAddress> HOST = key("server.host", "127.0.0.1", Parsers::host);
    public static final Key<Integer> PORT = key("server.port", "8080", Parsers.integer(0, 65_535));
    public static final Key<String> PUBLIC_URL = key("server.public-url", null, Parsers::url);
    public static final Key<TrustedProxies> TRUSTED_PROXIES =
            key("server.trusted-proxies", "", Parsers.listOf(text -> text).andThen(TrustedProxies::parse));
    public static final Key<Duration> CLIENT_TIMEOUT = key("server.client-timeout", "20s", Parsers::duration);
    public static final Key<String> FRONTEND_URL = key("frontend.url", null, Parsers::url);
    public static final Key<List<String>> CORS_ORIGINS =
            key("cors.origins", "", Parsers.listOf(Parsers::originOrPattern));
    public static final Key<List<String>> APIS = key("apis", null, Parsers.listOf(Parsers::name));

    public static final Key<List<String>> PAGES =
            key("pages", "admin, account, links, docs", Parsers.someOf(List.of("admin", "account", "links", "docs")));
    public static final Key<Secret> METRICS_TOKEN = key("metrics.token", null, Parsers::strongSecret);

    public static final Key<Path> DATA_DIR = key("data.dir", "./portero-data", Path::of);
    public static final Key<Secret> SECRET = key("secret", null, Parsers::strongSecret);
    public static final Key<String> DATABASE_URL = key("database.url", null, String::strip);
    public static final Key<String> DATABASE_USER = key("database.user", null, String::strip);
    public static final Key<Secret> DATABASE_PASSWORD = key("database.password", null, Secret::new);

    public static final Key<RedisAddress> REDIS_URL = key("redis.url", null, RedisAddress::parse);

    public static final Key<Path> ADAPTERS_DIR = key("adapters.dir", null, Path::of);
    public static final Key<String> DATABASE_ADAPTER = key("adapters.database", null, Parsers::name);
    public static final Key<String> BLACKLIST_ADAPTER = key("adapters.blacklist", null, Parsers::name);
    public static final Key<String> COUNTERS_ADAPTER = key("adapters.counters", null, Parsers::name);
    public static final Key<String> MAIL_ADAPTER = key("adapters.mail", null, Parsers::name);
    public static final Key<String> HASHER_ADAPTER = key("adapters.hasher", null, Parsers::name);

    public static final Key<Sender> MAIL_FROM = key("mail.from", null, Sender::parse);
    public static final Key<Path> MAIL_TEMPLATES = key("mail.templates", null, Path::of);
    public static final Key<String> SMTP_HOST = key("mail.smtp.host", null, String::strip);
    public static final Key<Integer> SMTP_PORT = key("mail.smtp.port", null, Parsers.integer(1, 65_535));
    public static final Key<String> SMTP_USERNAME = key("mail.smtp.username", null, String::strip);
    public static final Key<Secret> SMTP_PASSWORD = key("mail.smtp.password", null, Secret::new);
    public static final Key<SmtpSettings.Security> SMTP_SECURITY =
            key("mail.smtp.security", "starttls", Parsers.constant(SmtpSettings.Security.class));

    public static final Key<Integer> SMTP_CONNECTIONS = key("mail.smtp.connections", "3", Parsers.integer(1, 16));
    public static final Key<String> SMTP_TOKEN_URL = key("mail.smtp.oauth.token-url", null, Parsers::secureUrl);
    public static final Key<String> SMTP_CLIENT_ID = key("mail.smtp.oauth.client-id", null, String::strip);
    public static final Key<Secret> SMTP_CLIENT_SECRET = key("mail.smtp.oauth.client-secret", null, Secret::new);
    public static final Key<String> SMTP_SCOPE =
            key("mail.smtp.oauth.scope", "https://outlook.office365.com/.default", String::strip);

    public static final Key<Boolean> REGISTRATION_OPEN =
            key("policy.registration", "open", Parsers.either("open", "closed"));
    public static final Key<Boolean> APPROVAL = key("policy.approval", "false", Parsers.either("true", "false"));
    public static final Key<Boolean> SECOND_FACTOR_REQUIRED =
            key("policy.second-factor", "optional", Parsers.either("required", "optional"));
    public static final Key<Boolean> CONCEAL_ACCOUNTS =
            key("policy.conceal-accounts", "false", Parsers.either("true", "false"));

    public static final Key<Boolean> PASSWORDLESS =
            key("policy.passwordless", "false", Parsers.either("true", "false"));

    public static final Key<Boolean> RESET_KEEPS_RECOVERY =
            key("policy.reset-keeps-recovery-address", "true", Parsers.either("true", "false"));

    public static final Key<Duration> UNVERIFIED_TTL = key("policy.unverified-ttl", null, Parsers::duration);
    public static final Key<MailDomains> DOMAINS = key("policy.domains", "", Parsers::mailDomains);

    public static final Key<CaptchaService> CAPTCHA_TYPE =
            key("captcha.type", "turnstile", Parsers.constant(CaptchaService.class));
    public static final Key<Secret> CAPTCHA_SECRET = key("captcha.secret", null, Secret::new);
    public static final Key<String> CAPTCHA_SITE_KEY = key("captcha.site-key", null, String::strip);
    public static final Key<String> CAPTCHA_VERIFY_URL = key("captcha.verify-url", null, Parsers::secureUrl);
    public static final Key<String> CAPTCHA_SCRIPT_URL = key("captcha.script-url", null, Parsers::secureUrl);

    public static final Key<String> PRODUCT_NAME = key("product.name", "Portero", Name::part);
    public static final Key<String> PASSKEY_RP_ID = key("passkeys.rp-id", null, Parsers::domain);
    public static final Key<List<String>> PASSKEY_ORIGINS =
            key("passkeys.origins", null, Parsers.listOf(Parsers::origin));

    public static final Key<Integer> PASSWORD_MEMORY =
            key("password.memory-kib", "19456", Parsers.integer(8, 1_048_576));
    public static final Key<Integer> PASSWORD_ITERATIONS = key("password.iterations", "2", Parsers.integer(1, 100));
    public static final Key<List<String>> CONTEXT_WORDS =
            key("password.context-words", "portero, unimaps, airguide, admin", Parsers.listOf(word -> word));
    public static final Key<Boolean> BREACH_CHECK =
            key("password.breach-check", "false", Parsers.either("true", "false"));
    public static final Key<String> BREACH_URL = key(
            "password.breach-url",
            "https://api.pwnedpasswords.com/range",
            text -> Parsers.url(Parsers.secureUrl(text)));
    public static final Key<Integer> LOCKOUT_ATTEMPTS = key("lockout.attempts", "5", Parsers.integer(1, 1_000_000));
    public static final Key<Duration> LOCKOUT_DURATION = key("lockout.duration", "15m", Parsers::duration);
    public static final Key<Integer> LIMIT_PER_ADDRESS =
            key("limits.per-address", "300", Parsers.integer(0, 100_000_000));
    public static final Key<Integer> LIMIT_MAIL_PER_DAY = key("limits.mail-per-day", "20", Parsers.integer(0, 1000));
    public static final Key<Duration> AUDIT_RETENTION = key("audit.retention", "90d", Parsers::duration);

    public static final Key<Duration> RESET_TTL = key("codes.reset-ttl", "15m", Parsers::duration);
    public static final Key<Duration> UNIMAPS_CODE_TTL = key("unimaps.code-ttl", "3m", Parsers::duration);
    public static final Key<Duration> UNIMAPS_FRESH_FOR = key("unimaps.fresh-for", null, Parsers::duration);
    public static final Key<Secret> AIRGUIDE_SECRET = key("airguide.secret", null, Parsers::strongSecret);
    public static final Key<Duration> AIRGUIDE_CODE_TTL = key("airguide.code-ttl", "10m", Parsers::duration);

    public static final Key<Duration> V1_CODE_TTL = key("v1.code-ttl", "10m", Parsers::duration);
    public static final Key<Duration> V1_ACCESS_TTL = key("v1.access-ttl", "15m", Parsers::duration);
    public static final Key<Duration> V1_IDLE_TTL = key("v1.idle-ttl", "7d", Parsers::duration);
    public static final Key<Duration> V1_SESSION_TTL = key("v1.session-ttl", "30d", Parsers::duration);
    public static final Key<Duration> V1_REFRESH_RETRY = key("v1.refresh-retry", "24h", Parsers::durationOrZero);
    public static final Key<Duration> V1_FRESH_FOR = key("v1.fresh-for", "10m", Parsers::duration);
    public static final Key<Boolean> V1_REAUTHENTICATE =
            key("v1.reauthenticate", "false", Parsers.either("true", "false"));
    public static final Key<Boolean> V1_APP_DRIFT = key("v1.app-drift", "true", Parsers.either("true", "false"));
    public static final Key<Duration> V1_TRUST_DEVICE = key("v1.trust-device", "0s", Parsers::durationOrZero);
    public static final Key<Duration> V1_KEY_LEAD = key("v1.key-lead", "10m", Parsers::durationOrZero);
    public static final Key<String> V1_AUDIENCE = key("v1.audience", "portero", String::strip);

    public static final Key<String> OIDC_SIGN_IN_URL = key("oidc.sign-in-url", null, Parsers::page);
    public static final Key<Secret> JWT_SECRET = key("jwt.secret", null, Parsers::strongSecret);
    public static final Key<Duration> JWT_TTL = key("jwt.ttl", "60m", Parsers::duration);
    public static final Key<Duration> JWT_GRACE = key("jwt.grace", "2m", Parsers::durationOrZero);
    public static final Key<Duration> JWT_REFRESH_WINDOW = key("jwt.refresh-window", "14d", Parsers::durationOrZero);
    public static final Key<ZoneId> JWT_TIME_ZONE = key("jwt.time-zone", "UTC", Parsers::zone);

    private Keys() {}

    static List<KeyGroup> groups() {
        return List.of(ProviderKeys.GROUP, WebhookKeys.GROUP);
    }

    static List<Key<?>> all() {
        return List.copyOf(ALL);
    }

    private static <T> Key<T> key(String name, @Nullable String fallback, Function<String, T> parser) {
        Key<T> key = new Key<>(name, fallback, parser);
        ALL.add(key);
        return key;
    }
}
