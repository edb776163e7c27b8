package dev.portero.domain.value;

/** Thrown by a value that refuses its input. The message never repeats that input, which may be a secret. */
public final class InvalidValue extends IllegalArgumentException {
    private final Flaw flaw;

    public InvalidValue(Flaw flaw, String message) {
        super(message);
        this.flaw = flaw;
    }

    public Flaw flaw() {
        return flaw;
    }
}
