package dev.portero.application.account;

import dev.portero.application.event.Event;
import dev.portero.application.event.Events;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Groups;
import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.util.List;
import java.util.Optional;

/** The one way to store an account, so that no use case can change one without an {@link Event}. */
public final class AccountWriter {
    private final Accounts stored;
    private final Events events;

    public AccountWriter(Accounts stored, Events events) {
        this.stored = stored;
        this.events = events;
    }

    /** Stores a new account, or names the first {@link Clash} and stores nothing. */
    public Optional<Clash> add(Account account) {
        Optional<Clash> clash = stored.add(account);
        if (clash.isEmpty()) {
            requireGroupsKept(account);
            events.publish(new Event.AccountAdded(account));
        }
        return clash;
    }

    /** For an import, which tells nobody. */
    public void addAll(List<Account> accounts) {
        stored.addAll(accounts);
        accounts.stream()
                .filter(account -> !account.standing().groups().isEmpty())
                .findFirst()
                .ifPresent(this::requireGroupsKept);
    }

    /** For a locked account whose address and member number are unchanged. */
    public void save(Account account) {
        Optional<Account> before = forListeners(account);
        stored.save(account);
        requireGroupsKept(account);
        before.ifPresent(this::publishUpdate);
    }

    /** For a locked account whose member number has changed. */
    public void replace(Account account) {
        Optional<Account> before = forListeners(account);
        stored.replace(account);
        before.ifPresent(this::publishUpdate);
    }

    /** Stores a locked account under its new address, unless that is taken. */
    public Optional<Clash> move(Account account) {
        Optional<Account> before = forListeners(account);
        Optional<Clash> clash = stored.move(account);
        if (clash.isEmpty()) {
            before.ifPresent(this::publishUpdate);
        }
        return clash;
    }

    public void delete(Account account) {
        events.publish(new Event.AccountDeleting(account));
        stored.delete(account.id());
    }

    private Optional<Account> forListeners(Account account) {
        return events.hasListener(Event.AccountUpdated.class) ? stored.find(account.id()) : Optional.empty();
    }

    private void publishUpdate(Account before) {
        stored.find(before.id()).ifPresent(after -> events.publish(new Event.AccountUpdated(before, after)));
    }

    /** A database adapter that was written before there were groups would lose them. */
    private void requireGroupsKept(Account account) {
        Groups groups = account.standing().groups();
        if (!groups.isEmpty()
                && stored.find(account.id())
                        .filter(kept -> kept.standing().groups().equals(groups))
                        .isEmpty()) {
            throw new InvalidValue(Flaw.MALFORMED, "the database adapter does not store groups");
        }
    }
}
