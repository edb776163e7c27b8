package dev.portero.adapters.http.metrics;

import static io.helidon.http.Method.GET;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.adapters.http.wire.Api;
import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.MessageErrors;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.adapters.http.wire.Timings;
import dev.portero.application.feature.signin.SignInMeter;
import dev.portero.application.store.Unavailable;
import dev.portero.domain.value.Secret;
import io.prometheus.metrics.core.metrics.CounterWithCallback;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** This node's figures, for whoever shows the scraper's token. */
public final class MetricsApi implements Timings {
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Histogram latency = Histogram.builder()
            .name("portero_request_duration_seconds")
            .help("How long requests took.")
            .labelNames("route", "status")
            .classicOnly()
            .classicUpperBounds(0.001, 0.005, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10)
            .withoutExemplars()
            .register(registry);
    private final byte[] token;

    public MetricsApi(Secret token, SignInMeter signIns, IntSupplier hashQueue, LongSupplier outbox) {
        this.token = token.reveal().getBytes(UTF_8);
        CounterWithCallback.builder()
                .name("portero_sign_ins_total")
                .help("Steps of signing in, by outcome.")
                .labelNames("outcome")
                .callback(report -> Stream.of(SignInMeter.Outcome.values())
                        .forEach(outcome -> report.call(
                                (double) signIns.total(outcome), outcome.name().toLowerCase(Locale.ROOT))))
                .register(registry);
        GaugeWithCallback.builder()
                .name("portero_hash_queue_length")
                .help("Passwords waiting to be hashed.")
                .callback(report -> report.call(hashQueue.getAsInt()))
                .register(registry);
        GaugeWithCallback.builder()
                .name("portero_outbox_depth")
                .help("Mails waiting to be sent, by all nodes.")
                .callback(report -> report.call(depth(outbox)))
                .register(registry);
    }

    /** The other figures matter most while the database is down. */
    private static double depth(LongSupplier outbox) {
        try {
            return (double) outbox.getAsLong();
        } catch (Unavailable e) {
            return Double.NaN;
        }
    }

    @Override
    public void record(String route, String status, long nanos) {
        latency.labelValues(route, status).observe((double) nanos / TimeUnit.SECONDS.toNanos(1));
    }

    public Api api() {
        return Api.of(
                "metrics",
                "/metrics",
                new MessageErrors(),
                () -> List.of(Route.open(GET, "/metrics", this::scrape).guessable()));
    }

    private Reply scrape(Request request) {
        if (request.bearerToken()
                .filter(shown -> MessageDigest.isEqual(token, shown.reveal().getBytes(UTF_8)))
                .isEmpty()) {
            throw new Faulted(Fault.UNAUTHENTICATED);
        }
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create().write(text, registry.scrape());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Reply.of(200, PrometheusTextFormatWriter.CONTENT_TYPE, text.toByteArray());
    }
}
