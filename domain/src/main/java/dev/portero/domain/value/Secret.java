package dev.portero.domain.value;

/** A code, token or key in the clear. */
public record Secret(String reveal) {
    @Override
    public String toString() {
        return "Secret[hidden]";
    }
}
