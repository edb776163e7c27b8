package dev.portero.application.feature.admin;

import dev.portero.application.audit.Action;
import dev.portero.application.audit.Actor;
import dev.portero.application.change.AccountChanges;
import dev.portero.application.change.Effects;
import dev.portero.application.feature.ownership.AddressChanges;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import dev.portero.domain.account.Standing;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An administrator edits an account. It all takes effect, or none of it does. */
public final class ReviseAccount {
    /** What is empty stays as it is. The address keeps its state, since the administrator answers for the new one. */
    public record Revision(
            Optional<String> name,
            UnaryOperator<Map<String, Object>> attributes,
            Optional<Role> role,
            Optional<Groups> groups,
            Optional<EmailAddress> email,
            boolean markVerified) {}

    private final AccountChanges changes;
    private final ChangeStanding standings;
    private final AddressChanges moves;

    ReviseAccount(AccountChanges changes, ChangeStanding standings, AddressChanges moves) {
        this.changes = changes;
        this.standings = standings;
        this.moves = moves;
    }

    public AdminOutcome revise(AccountId id, Revision revision, Actor actor) {
        return changes.<AdminOutcome>ofAccount(id, account -> {
                    if (revision.role()
                            .filter(role -> standings.wouldLeaveNoAdministrator(
                                    account, account.standing().assign(role)))
                            .isPresent()) {
                        return Change.Refused.LAST_ADMINISTRATOR;
                    }
                    return revision.email()
                            .filter(email -> !email.equals(account.email()))
                            .map(email -> moves.move(account, email, actor))
                            .orElse(Optional.of(account))
                            .<AdminOutcome>map(moved -> new Change.Done(applyTheRest(moved, revision, actor)))
                            .orElseGet(AdminOutcome.AddressTaken::new);
                })
                .orElse(Change.Refused.NOT_FOUND);
    }

    /** A new role or other groups end the sessions, since signed tokens carry the old ones. */
    private Account applyTheRest(Account moved, Revision revision, Actor actor) {
        Role role = revision.role().orElse(moved.role());
        Account account =
                save(moved, standing -> standing.assign(role), actor, Effects.of(Action.ROLE_CHANGED, role.name()));
        account = save(
                account,
                standing -> standing.assign(revision.groups().orElse(standing.groups())),
                actor,
                Effects.of(Action.GROUPS_CHANGED));
        account = save(
                account,
                standing -> revision.markVerified() ? standing.verify(changes.now()) : standing,
                actor,
                Effects.of(Action.ADDRESS_VERIFIED));
        Profile before = account.profile();
        Profile after = before.rename(before.name().revise(revision.name().orElse(null), null, null))
                .withAttributes(revision.attributes().apply(before.attributes()));
        return after.equals(before)
                ? account
                : changes.save(account.with(after, changes.now()), actor, Effects.of(Action.PROFILE_CHANGED));
    }

    private Account save(Account account, UnaryOperator<Standing> change, Actor actor, Effects effects) {
        Standing after = change.apply(account.standing());
        return after.equals(account.standing())
                ? account
                : changes.save(account.with(after, changes.now()), actor, effects);
    }
}
