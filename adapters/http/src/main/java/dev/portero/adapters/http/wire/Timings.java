package dev.portero.adapters.http.wire;

/** Hears how long each request took. */
public interface Timings {
    Timings NONE = (route, status, nanos) -> {};

    void record(String route, String status, long nanos);
}
