package dev.portero.application.mail;

/** How one attempt to send a mail ended. */
public sealed interface Delivery {
    record Sent() implements Delivery {}

    /** Worth another try: the server is away, busy or set up wrongly. */
    record Deferred(String reason) implements Delivery {}

    /** The server will never take this mail. */
    record Refused(String reason) implements Delivery {}
}
