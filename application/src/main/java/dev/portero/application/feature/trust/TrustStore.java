package dev.portero.application.feature.trust;

import dev.portero.application.event.Event;
import dev.portero.application.trust.Facts;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Passkey;
import dev.portero.domain.trust.Trust;
import dev.portero.domain.value.Sha256;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Loads and saves the {@link Trust} in an account's credentials. Writers hold the account's lock. */
public final class TrustStore {
    private static final Set<FactName> NAMES =
            Set.of(FactName.PASSWORD_UNPROVED, FactName.RECOVERY_ADDRESS_SUSPENDED, FactName.PASSKEY_UNCONFIRMED);

    private final Facts facts;

    TrustStore(Facts facts) {
        this.facts = facts;
    }

    public Trust of(Account account) {
        return of(List.of(account)).getOrDefault(account.id(), Trust.FULL);
    }

    /** For about a thousand accounts at most. */
    public Map<AccountId, Trust> of(List<Account> accounts) {
        Set<Facts.Fact> found = facts.among(accounts.stream()
                .flatMap(account ->
                        factsOf(account.id(), Trust.afterReset(account).withPasswordUnproved(true)))
                .toList());
        return accounts.stream().collect(Collectors.toMap(Account::id, account -> read(account, found)));
    }

    public void update(Account account, UnaryOperator<Trust> change) {
        Trust before = of(account);
        Trust after = change.apply(before);
        if (!after.equals(before)) {
            FactName.remove(facts, account.id(), NAMES);
            add(account.id(), after);
        }
    }

    /** Leaves what is distrusted already as it is. */
    public void add(AccountId account, Trust trust) {
        factsOf(account, trust).forEach(facts::add);
    }

    void follow(Event.ActionTaken taken) {
        Account account = taken.account();
        switch (taken.action()) {
            case PASSWORD_RESET, PASSWORD_VOIDED -> update(account, before -> Trust.afterReset(account));
            case RECOVERY_ADDRESS_CHANGED, RECOVERY_ADDRESS_CONFIRMED ->
                update(account, Trust::withRecoveryAddressConfirmed);
            case DELETED -> FactName.remove(facts, account.id(), EnumSet.allOf(FactName.class));
            default -> {}
        }
    }

    private static Trust read(Account account, Set<Facts.Fact> found) {
        AccountId id = account.id();
        return new Trust(
                found.contains(FactName.PASSWORD_UNPROVED.of(id)),
                found.contains(FactName.RECOVERY_ADDRESS_SUSPENDED.of(id)),
                account.strongFactors().passkeys().stream()
                        .map(Passkey::id)
                        .filter(passkey -> found.contains(unconfirmed(id, passkey)))
                        .collect(Collectors.toUnmodifiableSet()));
    }

    private static Stream<Facts.Fact> factsOf(AccountId account, Trust trust) {
        Stream.Builder<Facts.Fact> all = Stream.builder();
        if (trust.passwordUnproved()) {
            all.add(FactName.PASSWORD_UNPROVED.of(account));
        }
        if (trust.recoveryAddressSuspended()) {
            all.add(FactName.RECOVERY_ADDRESS_SUSPENDED.of(account));
        }
        trust.unconfirmedPasskeys().forEach(passkey -> all.add(unconfirmed(account, passkey)));
        return all.build();
    }

    private static Facts.Fact unconfirmed(AccountId account, String passkey) {
        return FactName.PASSKEY_UNCONFIRMED.of(account, Sha256.of(passkey));
    }
}
