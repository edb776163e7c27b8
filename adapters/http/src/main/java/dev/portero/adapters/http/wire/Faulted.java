package dev.portero.adapters.http.wire;

/** Stops a request with a fault. */
public final class Faulted extends RuntimeException {
    private final Fault fault;

    public Faulted(Fault fault) {
        super(fault.name(), null, false, false);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }
}
