package dev.portero.adapters.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.portero.application.store.Unavailable;
import dev.portero.application.web.Web;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** On the JDK's client, which is made at first use and follows the JVM's proxy settings. */
public final class JdkWeb implements Web, AutoCloseable {
    public static final Duration USUAL_TIME_LIMIT = Duration.ofSeconds(5);
    static final int MAX_BYTES = 512 * 1024;

    private final Duration timeLimit;
    private @Nullable HttpClient client;

    /** The limit is for a whole exchange, so an answer that trickles in cannot outlast it. */
    public JdkWeb(Duration timeLimit) {
        this.timeLimit = timeLimit;
    }

    @Override
    public Answer send(Call call) {
        return send(call, true);
    }

    /** Drops the body of each answer as it arrives, for hundreds of calls at once of which only the status counts. */
    public Web statusOnly() {
        return call -> send(call, false);
    }

    private Answer send(Call call, boolean keepsBody) {
        HttpRequest request = request(call);
        String peer = request.uri().getHost()
                + (request.uri().getPort() < 0 ? "" : ":" + request.uri().getPort());
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> exchange = client().sendAsync(
                        request,
                        HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.filter(any -> keepsBody)
                                .ifPresent(bytes -> {
                                    if (body.size() + bytes.length > MAX_BYTES) {
                                        throw new IllegalStateException(
                                                "the answer is larger than " + MAX_BYTES / 1024 + " KiB");
                                    }
                                    body.writeBytes(bytes);
                                })));
        try {
            return new Answer(
                    exchange.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS).statusCode(), body.toString(UTF_8));
        } catch (TimeoutException e) {
            throw new Unavailable(peer + " did not answer within " + timeLimit.toMillis() + " ms", e);
        } catch (ExecutionException e) {
            throw new Unavailable(peer + ": " + explain(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("stopped while waiting for " + peer, e);
        } finally {
            exchange.cancel(true);
        }
    }

    private static HttpRequest request(Call call) {
        try {
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(URI.create(call.url())).header("User-Agent", "Portero");
            call.headers().forEach(request::setHeader);
            String body = call.body();
            return (body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body))).build();
        } catch (IllegalArgumentException e) {
            // Its message quotes the header, which may hold a token.
            throw new Unavailable("the URL or a header of the request is not valid HTTP", null);
        }
    }

    private static String explain(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        return switch (cause) {
            case UnresolvedAddressException unknown -> "the name does not resolve";
            case ClosedChannelException refused -> "no connection could be made";
            default -> requireNonNullElse(cause.getMessage(), cause.toString());
        };
    }

    private synchronized HttpClient client() {
        if (client == null) {
            // Without TLS the client would offer to upgrade to HTTP/2, which some servers answer badly.
            client = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .connectTimeout(timeLimit)
                    .build();
        }
        return client;
    }

    @Override
    public synchronized void close() {
        if (client != null) {
            client.shutdownNow();
        }
    }
}
