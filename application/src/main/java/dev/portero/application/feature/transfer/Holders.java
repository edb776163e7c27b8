package dev.portero.application.feature.transfer;

import dev.portero.application.account.UniqueValues;
import dev.portero.application.feature.ownership.RetiredIdentifiers;
import dev.portero.application.transfer.Newcomer;
import dev.portero.application.transfer.SourceRow;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Identity;
import dev.portero.domain.account.LinkedIdentity;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The stored accounts that have the unique values of a batch of rows, and the values that accounts gave up. */
final class Holders {
    private final Set<AccountId> ids = new HashSet<>();
    private final Map<EmailAddress, Account> byAddress = new HashMap<>();
    private final Map<String, AccountId> byMemberNumber = new HashMap<>();

    private final Map<String, AccountId> byExternalId = new HashMap<>();
    private final Map<Identity, AccountId> byIdentity;
    private final RetiredIdentifiers.Gone gone;

    Holders(List<Account> accounts, Map<Identity, AccountId> byIdentity, RetiredIdentifiers.Gone gone) {
        this.byIdentity = byIdentity;
        this.gone = gone;
        for (Account account : accounts) {
            ids.add(account.id());
            byAddress.put(account.email(), account);
            Optional.ofNullable(account.profile().externalId())
                    .ifPresent(external -> byExternalId.put(external, account.id()));
            String number = account.profile().memberNumber();
            if (number != null) {
                byMemberNumber.put(number, account.id());
            }
        }
    }

    static UniqueValues wantedBy(List<SourceRow> rows) {
        UniqueValues values = new UniqueValues(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (SourceRow row : rows) {
            if (row instanceof SourceRow.Parsed parsed) {
                Newcomer newcomer = parsed.newcomer();
                values.addresses().add(newcomer.contact().email());
                Optional.ofNullable(newcomer.id()).ifPresent(values.ids()::add);
                Optional.ofNullable(newcomer.profile().memberNumber()).ifPresent(values.memberNumbers()::add);
            }
        }
        return values;
    }

    static List<String> externalIdsOf(List<SourceRow> rows) {
        return rows.stream()
                .flatMap(row -> row instanceof SourceRow.Parsed parsed
                        ? Stream.ofNullable(parsed.newcomer().profile().externalId())
                        : Stream.empty())
                .toList();
    }

    static List<Identity> identitiesOf(List<SourceRow> rows) {
        return rows.stream()
                .flatMap(row -> row instanceof SourceRow.Parsed parsed
                        ? parsed.newcomer().identities().stream()
                        : Stream.empty())
                .map(LinkedIdentity::identity)
                .toList();
    }

    Fate judge(SourceRow row) {
        return switch (row) {
            case SourceRow.Faulty faulty -> new Fate.Declined(faulty.line(), faulty.reason());
            case SourceRow.Parsed(long line, Newcomer newcomer) -> judge(line, newcomer);
        };
    }

    /** A row is already there when one account has its address and, if it names one, its id. */
    private Fate judge(long line, Newcomer newcomer) {
        AccountId id = newcomer.id();
        Account holder = byAddress.get(newcomer.contact().email());
        AccountId owner = holder == null ? null : holder.id();
        boolean idGone = id != null && !ids.contains(id) && gone.ids().contains(id);
        boolean addressGone = gone.addresses().contains(newcomer.contact().email());
        if (addressGone && (id == null ? owner == null : idGone)) {
            return new Fate.Gone(
                    line,
                    "the account of " + newcomer.contact().email()
                            + (idGone ? " was deleted" : " was deleted or has moved to another address")
                            + ", and is not brought back");
        }
        if (owner != null && id != null && !owner.equals(id)) {
            return new Fate.Declined(
                    line, "the address " + newcomer.contact().email() + " belongs to account " + owner + ", not " + id);
        }
        if (owner == null && id != null && ids.contains(id)) {
            return new Fate.Declined(line, "the id " + id + " belongs to an account with another address");
        }
        if (owner == null && (idGone || addressGone)) {
            return new Fate.Declined(
                    line,
                    idGone
                            ? "the id " + id + " was that of an account that has been deleted"
                            : "the address " + newcomer.contact().email()
                                    + " was that of another account, which has been deleted or has moved");
        }
        String number = newcomer.profile().memberNumber();
        AccountId member = number == null ? null : byMemberNumber.get(number);
        if (member != null && !member.equals(owner)) {
            return new Fate.Declined(line, "the member number " + number + " belongs to account " + member);
        }
        String external = newcomer.profile().externalId();
        AccountId known = external == null ? null : byExternalId.get(external);
        if (known != null && !known.equals(owner)) {
            return new Fate.Declined(
                    line,
                    "the external id " + external + " belongs to account " + known + ", which has another address");
        }
        boolean allLinked = true;
        for (LinkedIdentity link : newcomer.identities()) {
            AccountId linked = byIdentity.get(link.identity());
            if (linked != null && !linked.equals(owner)) {
                return new Fate.Declined(
                        line, "its identity at " + link.provider() + " is linked to account " + linked);
            }
            allLinked &= linked != null;
        }
        return holder == null ? new Fate.Admitted(line, newcomer) : new Fate.Present(line, newcomer, holder, allLinked);
    }
}
