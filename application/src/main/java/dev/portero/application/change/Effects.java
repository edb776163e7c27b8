package dev.portero.application.change;

import dev.portero.application.audit.Action;
import dev.portero.application.mail.Topic;
import dev.portero.application.session.Caller;
import dev.portero.domain.revocation.RevocationRule;
import dev.portero.domain.session.SessionId;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a change: it is audited, ends what its rule says, and may be told to the owner.
 *
 * @param session the one that the rule's {@code ONE} or {@code OTHERS} refers to
 */
public record Effects(
        Action action,
        String detail,
        RevocationRule rule,
        @Nullable SessionId session,
        @Nullable Topic notice) {

    public static Effects of(Action action) {
        return of(action, "");
    }

    public static Effects of(Action action, String detail) {
        return new Effects(action, detail, usualRule(action), null, null);
    }

    /** For an action that has more than one rule. */
    public Effects under(RevocationRule other) {
        return new Effects(action, detail, other, session, notice);
    }

    public Effects about(SessionId named) {
        return new Effects(action, detail, rule, named, notice);
    }

    public Effects by(Caller caller) {
        return about(caller.token().session());
    }

    public Effects telling(Topic topic) {
        return new Effects(action, detail, rule, session, topic);
    }

    private static RevocationRule usualRule(Action action) {
        return switch (action) {
            case PASSWORD_RESET, PASSWORD_VOIDED, FACTORS_RESET -> RevocationRule.RESET;
            case BLOCKED, REJECTED -> RevocationRule.BLOCK;
            case DELETED -> RevocationRule.DELETION;
            case PASSWORD_CHANGED -> RevocationRule.PASSWORD_CHANGE;
            case FACTOR_CHANGED -> RevocationRule.FACTOR_CHANGE;
            case ADDRESS_CHANGED -> RevocationRule.ADDRESS_CHANGE;
            case ROLE_CHANGED, GROUPS_CHANGED -> RevocationRule.ROLE_CHANGE;
            case IDENTITY_UNLINKED -> RevocationRule.UNLINKING;
            case SESSIONS_ENDED -> RevocationRule.ENDING_ALL_SESSIONS;
            case RECOVERY_ADDRESS_CHANGED, RECOVERY_ADDRESS_CONFIRMED -> RevocationRule.RECOVERY_ADDRESS_CHANGE;
            case KEY_FILE_CHANGED -> RevocationRule.KEY_FILE_CHANGE;
            case ADDRESS_VERIFIED -> RevocationRule.VERIFICATION;
            case SIGN_UP_CONTESTED -> RevocationRule.CONTEST;
            default -> RevocationRule.NOTHING;
        };
    }
}
