package dev.portero.application.feature.trust;

import dev.portero.application.ownership.Tombstones;
import dev.portero.application.secret.Digests;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.trust.Trust;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads what schema 8 knew, which it stored as keyed hashes among the tombstones. The marks about identities cannot be
 * migrated, since nothing else remembers an identity that is no longer linked.
 */
record HashedMarks(Tombstones stored, Digests digests) {
    private static final int KEYS_PER_QUERY = 1000;

    Map<AccountId, Trust> trustOf(List<Account> accounts) {
        List<String> keys = accounts.stream()
                .flatMap(account -> Stream.concat(
                        Stream.of(holder(account), takenBack(account)),
                        account.strongFactors().passkeys().stream().map(passkey -> passkey(account, passkey))))
                .toList();
        Set<String> found = new HashSet<>();
        for (int from = 0; from < keys.size(); from += KEYS_PER_QUERY) {
            found.addAll(stored.among(keys.subList(from, Math.min(keys.size(), from + KEYS_PER_QUERY))));
        }
        return found.isEmpty()
                ? Map.of()
                : accounts.stream().collect(Collectors.toMap(Account::id, account -> trustOf(account, found)));
    }

    boolean wasUnlinked(AccountId account, Identity identity) {
        return has(key("unwanted", account, identity.id()));
    }

    boolean hasLostLink(Identity identity) {
        return has(key("stray", identity.id()));
    }

    private Trust trustOf(Account account, Set<String> found) {
        return new Trust(
                found.contains(holder(account)) && !found.contains(takenBack(account)),
                false,
                account.strongFactors().passkeys().stream()
                        .filter(passkey -> found.contains(passkey(account, passkey)))
                        .map(Passkey::id)
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private String holder(Account account) {
        return key("holder", account.id(), account.email());
    }

    private String takenBack(Account account) {
        return key("holder, taken back", account.id(), account.email());
    }

    private String passkey(Account account, Passkey passkey) {
        Instant used = Objects.requireNonNullElse(passkey.lastUsedAt(), Instant.EPOCH);
        return key("passkey", account.id(), passkey.id(), passkey.counter(), used.toEpochMilli());
    }

    private String key(String kind, Object... about) {
        return digests.of("doubted " + kind, Arrays.toString(about)).value();
    }

    private boolean has(String key) {
        return !stored.among(List.of(key)).isEmpty();
    }
}
