package dev.portero.domain.account;

import java.util.Set;

/** The inbox that an address leads to, as far as its spelling tells. {@code name} is itself an address. */
public record Mailbox(String name) {
    private static final Set<String> GMAIL = Set.of("gmail.com", "googlemail.com");

    /** Without a {@code +tag}, and at Gmail without dots. */
    public static Mailbox of(EmailAddress address) {
        String canonical = address.canonical();
        int at = canonical.indexOf('@');
        int plus = canonical.indexOf('+', 1);
        String local = canonical.substring(0, plus > 0 && plus < at ? plus : at);
        String domain = canonical.substring(at + 1);
        return new Mailbox(GMAIL.contains(domain) ? local.replace(".", "") + "@gmail.com" : local + "@" + domain);
    }

    /** Whether the address is one of the countless other spellings of its mailbox. */
    public static boolean isAlias(EmailAddress address) {
        return !of(address).name().equals(address.canonical());
    }
}
