package dev.portero.application.feature.transfer;

import dev.portero.domain.trust.Trust;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** How an export names the credentials that are not trusted. Files of every release are read, so the names never change. */
final class DoubtNames {
    private static final String PASSWORD = "holder";
    private static final String PASSKEY = "passkey:";

    /** Schema 8 wrote {@code recovery_email} for one that must not outlast a reset, which now holds for all of them. */
    private static final String RECOVERY_ADDRESS = "recovery_email_suspended";

    private DoubtNames() {}

    static List<String> of(Trust trust) {
        List<String> names = new ArrayList<>();
        if (trust.passwordUnproved()) {
            names.add(PASSWORD);
        }
        if (trust.recoveryAddressSuspended()) {
            names.add(RECOVERY_ADDRESS);
        }
        trust.unconfirmedPasskeys().stream().sorted().forEach(id -> names.add(PASSKEY + id));
        return names;
    }

    static Trust read(List<String> names) {
        return new Trust(
                names.contains(PASSWORD),
                names.contains(RECOVERY_ADDRESS),
                names.stream()
                        .filter(name -> name.startsWith(PASSKEY))
                        .map(name -> name.substring(PASSKEY.length()))
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
