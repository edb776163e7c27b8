package dev.portero.adapters.redis;

import dev.portero.application.store.Unavailable;
import dev.portero.domain.value.Secret;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import javax.net.ssl.SSLParameters;
import redis.clients.jedis.ConnectionFactory;
import redis.clients.jedis.ConnectionPoolConfig;
import redis.clients.jedis.DefaultJedisClientConfig;
import redis.clients.jedis.DefaultJedisSocketFactory;
import redis.clients.jedis.HostAndPort;
import redis.clients.jedis.JedisClientConfig;
import redis.clients.jedis.JedisSocketFactory;
import redis.clients.jedis.RedisClient;
import redis.clients.jedis.exceptions.JedisConnectionException;
import redis.clients.jedis.exceptions.JedisException;
import redis.clients.jedis.providers.PooledConnectionProvider;

/** The connections to Redis. It need not be up. */
public final class Redis implements AutoCloseable {
    /** The database can answer in its place, so Redis is not waited for long. Jedis would wait for its pool for ever. */
    private static final Duration TIMEOUT = Duration.ofMillis(500);

    private static final int CONNECTIONS = 16;

    private final AtomicLong connectionsOpened = new AtomicLong();
    private final PooledConnectionProvider connections;
    private final RedisClient client;
    private volatile boolean away;

    public Redis(RedisAddress address) {
        JedisClientConfig config = config(address);
        JedisSocketFactory sockets =
                new DefaultJedisSocketFactory(new HostAndPort(address.host(), address.port()), config);
        JedisSocketFactory counted = () -> {
            Socket socket = sockets.createSocket();
            connectionsOpened.incrementAndGet();
            return socket;
        };
        ConnectionPoolConfig pool = new ConnectionPoolConfig();
        pool.setMaxTotal(CONNECTIONS);
        pool.setMaxIdle(CONNECTIONS);
        pool.setMaxWait(TIMEOUT);
        pool.setJmxEnabled(false);
        // Idle connections are kept, since each new one costs a moment of distrust.
        pool.setMinEvictableIdleDuration(Duration.ofMillis(-1));
        connections = new PooledConnectionProvider(new ConnectionFactory(counted, config), pool);
        client = RedisClient.builder()
                .clientConfig(config)
                .connectionProvider(connections)
                .build();
    }

    @SuppressWarnings("deprecation") // SslOptions, its successor, cannot take the JVM's own trust store
    private static JedisClientConfig config(RedisAddress address) {
        Secret password = address.password();
        SSLParameters checkingTheName = new SSLParameters();
        checkingTheName.setEndpointIdentificationAlgorithm("HTTPS");
        return DefaultJedisClientConfig.builder()
                .resp2()
                .timeoutMillis((int) TIMEOUT.toMillis())
                .database(address.database())
                .user(address.user())
                .password(password == null ? null : password.reveal())
                .ssl(address.tls())
                .sslParameters(checkingTheName)
                .build();
    }

    /** Throws {@link Unavailable}. A broken connection gets one more try on a new one, as Redis may have restarted. */
    <T> T call(Function<RedisClient, T> command) {
        try {
            T result;
            try {
                result = command.apply(client);
            } catch (JedisConnectionException stale) {
                connections.getPool().clear();
                result = command.apply(client);
            }
            away = false;
            return result;
        } catch (JedisException e) {
            away = true;
            throw new Unavailable(
                    "Redis is not available, so the database answers: " + e.getMessage()
                            + (e.getCause() == null ? "" : " (" + e.getCause() + ")"),
                    e);
        }
    }

    /** Whether the last call failed. Callers that can do without Redis then do not wait for it. */
    boolean isAway() {
        return away;
    }

    /** While this number stays the same, no answer comes from a server that has restarted. */
    long connectionsOpened() {
        return connectionsOpened.get();
    }

    @Override
    public void close() {
        client.close();
    }
}
