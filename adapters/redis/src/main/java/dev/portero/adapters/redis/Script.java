package dev.portero.adapters.redis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import redis.clients.jedis.exceptions.JedisNoScriptException;

/** A Lua script on one key, which Redis runs atomically. */
final class Script {
    private final String source;
    private volatile @Nullable String hash;

    Script(String name) {
        try (InputStream in = requireNonNull(Script.class.getResourceAsStream(name), name)) {
            source = new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every script answers with a list of strings. */
    List<String> run(Redis redis, String key, List<?> arguments) {
        List<String> texts = arguments.stream().map(Object::toString).toList();
        Object answer = redis.call(client -> {
            String known = hash;
            if (known == null) {
                hash = known = client.scriptLoad(source);
            }
            try {
                return client.evalsha(known, List.of(key), texts);
            } catch (JedisNoScriptException forgotten) {
                return client.eval(source, List.of(key), texts);
            }
        });
        return ((List<?>) answer).stream().map(Object::toString).toList();
    }
}
