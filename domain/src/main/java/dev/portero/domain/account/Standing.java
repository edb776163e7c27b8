package dev.portero.domain.account;

import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the account is allowed. */
public record Standing(
        Role role,
        @Nullable Instant verifiedAt,
        Approval approval,
        @Nullable Instant decidedAt,
        boolean blocked) {

    public static Standing unverified(Role role, Approval approval) {
        return new Standing(role, null, approval, null, false);
    }

    public boolean isVerified() {
        return verifiedAt != null;
    }

    public Optional<Refusal> refusal() {
        if (blocked) {
            return Optional.of(Refusal.BLOCKED);
        }
        if (!isVerified()) {
            return Optional.of(Refusal.UNVERIFIED);
        }
        return switch (approval) {
            case PENDING -> Optional.of(Refusal.PENDING);
            case REJECTED -> Optional.of(Refusal.REJECTED);
            case APPROVED -> Optional.empty();
        };
    }

    public boolean isActiveAdministrator() {
        return role.equals(Role.ADMIN) && refusal().isEmpty();
    }

    public Standing verify(Instant now) {
        return isVerified() ? this : new Standing(role, now, approval, decidedAt, blocked);
    }

    public Standing decide(Approval decision, Instant now) {
        return new Standing(role, verifiedAt, decision, now, blocked);
    }

    public Standing assign(Role newRole) {
        return new Standing(newRole, verifiedAt, approval, decidedAt, blocked);
    }

    public Standing block() {
        return new Standing(role, verifiedAt, approval, decidedAt, true);
    }

    public Standing unblock() {
        return new Standing(role, verifiedAt, approval, decidedAt, false);
    }
}
