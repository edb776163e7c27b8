package dev.portero.adapters.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.value.InvalidValue;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import java.io.IOException;

/** Whom mail comes from: an address, with or without a name before it. */
public final class Sender {
    private final InternetAddress address;

    private Sender(InternetAddress address) {
        this.address = address;
    }

    public static Sender parse(String text) {
        try {
            InternetAddress typed = new InternetAddress(text);
            return new Sender(new InternetAddress(
                    EmailAddress.parse(typed.getAddress()).canonical(), typed.getPersonal(), UTF_8.name()));
        } catch (AddressException | IOException | InvalidValue e) {
            throw new IllegalArgumentException("must be like portero@example.org or Portero <portero@example.org>", e);
        }
    }

    InternetAddress address() {
        return address;
    }

    String domain() {
        return address.getAddress().substring(address.getAddress().indexOf('@') + 1);
    }
}
