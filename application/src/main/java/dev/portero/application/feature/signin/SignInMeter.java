package dev.portero.application.feature.signin;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts how the steps of signing in end, since this process started. */
public final class SignInMeter {
    public enum Outcome {
        SIGNED_IN,
        CHALLENGED,
        FAILED,
        LOCKED,
        REFUSED
    }

    public interface Counted {
        Outcome outcome();
    }

    private final Map<Outcome, LongAdder> counts = new ConcurrentHashMap<>();

    public <T extends Counted> T count(T result) {
        adder(result.outcome()).increment();
        return result;
    }

    public long total(Outcome outcome) {
        return adder(outcome).sum();
    }

    private LongAdder adder(Outcome outcome) {
        return counts.computeIfAbsent(outcome, first -> new LongAdder());
    }
}
