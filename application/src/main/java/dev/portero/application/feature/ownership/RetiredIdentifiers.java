package dev.portero.application.feature.ownership;

import dev.portero.application.ownership.Tombstones;
import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ids and addresses that accounts have given up, so that an import does not bring them back. */
public final class RetiredIdentifiers {
    public record Gone(Set<AccountId> ids, Set<EmailAddress> addresses) {
        public static final Gone NOTHING = new Gone(Set.of(), Set.of());
    }

    private final Tombstones tombstones;
    private final Digests digests;

    RetiredIdentifiers(Tombstones tombstones, Digests digests) {
        this.tombstones = tombstones;
        this.digests = digests;
    }

    /** Only a keyed hash of the address stays. */
    public void noteAddress(EmailAddress email) {
        tombstones.add(keyOf(email));
    }

    public void noteDeletion(Account account) {
        tombstones.add(keyOf(account.id()));
        noteAddress(account.email());
    }

    public Gone among(List<AccountId> ids, List<EmailAddress> addresses) {
        Map<String, AccountId> idsByKey = byKey(ids, RetiredIdentifiers::keyOf);
        Map<String, EmailAddress> addressesByKey = byKey(addresses, this::keyOf);
        Set<String> found = tombstones.among(Stream.concat(idsByKey.keySet().stream(), addressesByKey.keySet().stream())
                .toList());
        idsByKey.keySet().retainAll(found);
        addressesByKey.keySet().retainAll(found);
        return new Gone(Set.copyOf(idsByKey.values()), Set.copyOf(addressesByKey.values()));
    }

    private static <T> Map<String, T> byKey(List<T> values, Function<T, String> keyOf) {
        Map<String, T> keyed = new HashMap<>();
        values.forEach(value -> keyed.put(keyOf.apply(value), value));
        return keyed;
    }

    private static String keyOf(AccountId id) {
        return id.toString();
    }

    private String keyOf(EmailAddress email) {
        return digests.of("former address", email.canonical()).value();
    }
}
