package dev.portero.domain.revocation;

import dev.portero.domain.code.Purpose;
import java.util.EnumSet;
import java.util.Set;

/**
 * What each kind of change ends. The table in {@code docs/rules.md} is checked against this one.
 */
public enum RevocationRule {
    NOTHING(Sessions.NONE, Secrets.NONE, Also.NOTHING),
    /** By the owner, or by an administrator who voids the password or removes the second factors. */
    RESET(Sessions.ALL, Secrets.ALL, Set.of(Also.API_KEYS, Also.DEVICES, Also.IDENTITIES)),
    BLOCK(Sessions.ALL, Secrets.ALL, Set.of(Also.API_KEYS, Also.DEVICES)),
    /** The rest goes with the account's own record. */
    DELETION(Sessions.ALL, Secrets.ALL, Also.NOTHING),
    PASSWORD_CHANGE(Sessions.OTHERS, Secrets.ALL, Set.of(Also.DEVICES)),
    FACTOR_CHANGE(Sessions.OTHERS, Secrets.UNFINISHED, Set.of(Also.DEVICES)),
    /** UniMaps' contract keeps the other sessions. */
    FACTOR_CHANGE_KEEPING_SESSIONS(Sessions.NONE, Secrets.NONE, Set.of(Also.DEVICES)),
    ADDRESS_CHANGE(Sessions.NONE, Secrets.ALL_BUT_KEY_FILE, Set.of(Also.DEVICES)),
    /** The old mailbox may be in other hands. */
    ADDRESS_CHANGE_BY_ADMINISTRATOR(
            Sessions.NONE, Secrets.ALL_BUT_KEY_FILE, Set.of(Also.DEVICES, Also.IDENTITIES_OF_OLD_ADDRESS)),
    /** Signed tokens carry the old role and groups. */
    ROLE_CHANGE(Sessions.ALL, Secrets.UNFINISHED, Also.NOTHING),
    UNLINKING(Sessions.OTHERS, Secrets.ALL, Set.of(Also.DEVICES)),
    UNLINKING_BY_ADMINISTRATOR(Sessions.ALL, Secrets.ALL, Set.of(Also.DEVICES)),
    ENDING_ONE_SESSION(Sessions.ONE, Secrets.ADDRESS_CHANGE, Set.of(Also.DEVICES)),
    ENDING_OTHER_SESSIONS(Sessions.OTHERS, Secrets.UNFINISHED, Set.of(Also.DEVICES)),
    ENDING_ALL_SESSIONS(Sessions.ALL, Secrets.UNFINISHED, Set.of(Also.DEVICES)),
    RECOVERY_ADDRESS_CHANGE(Sessions.NONE, Secrets.RECOVERY, Also.NOTHING),
    KEY_FILE_CHANGE(Sessions.NONE, Secrets.KEY_FILE, Also.NOTHING),
    VERIFICATION(Sessions.NONE, Secrets.VERIFICATION, Also.NOTHING),
    /** An invitation, a claim or a provider gives an unverified account to the owner of its address. */
    HANDOVER(Sessions.ALL, Secrets.ALL, Also.NOTHING),
    CONTEST(Sessions.NONE, Secrets.FROM_SIGN_UP_PASSWORD, Also.NOTHING);

    /** {@code ONE} and {@code OTHERS} are relative to a session that the change names. */
    public enum Sessions {
        NONE,
        ONE,
        OTHERS,
        ALL
    }

    /** The pending codes and links that stop working. */
    public enum Secrets {
        NONE,
        ALL,
        /** What a session could have started, and that would let its holder back in. */
        UNFINISHED,
        /** A mailed key works only while its address is the right one, and so can outlive a move. */
        ALL_BUT_KEY_FILE,
        ADDRESS_CHANGE,
        RECOVERY,
        KEY_FILE,
        VERIFICATION,
        FROM_SIGN_UP_PASSWORD;

        public Set<Purpose> purposes() {
            return switch (this) {
                case NONE -> Set.of();
                case ALL -> EnumSet.allOf(Purpose.class);
                case UNFINISHED -> Set.of(Purpose.CHALLENGE, Purpose.SIGN_IN, Purpose.CHANGE_ADDRESS);
                case ALL_BUT_KEY_FILE -> EnumSet.complementOf(EnumSet.of(Purpose.KEY_FILE));
                case ADDRESS_CHANGE -> Set.of(Purpose.CHANGE_ADDRESS);
                case RECOVERY -> Set.of(Purpose.KEY_FILE, Purpose.CONFIRM_RECOVERY, Purpose.CONFIRM_RECOVERY_AGAIN);
                case KEY_FILE -> Set.of(Purpose.KEY_FILE);
                case VERIFICATION -> Set.of(Purpose.VERIFY_ADDRESS, Purpose.VERIFY_ADDRESS_AGAIN);
                case FROM_SIGN_UP_PASSWORD -> Set.of(Purpose.KEY_FILE, Purpose.CHALLENGE, Purpose.SIGN_IN);
            };
        }
    }

    public enum Also {
        API_KEYS,
        DEVICES,
        /** Whoever had the password could have linked one, and a second factor may be all that kept them out. */
        IDENTITIES,
        IDENTITIES_OF_OLD_ADDRESS;

        private static final Set<Also> NOTHING = Set.of();
    }

    private final Sessions sessions;
    private final Secrets secrets;

    @SuppressWarnings("ImmutableEnumChecker") // Every one is made by Set.of.
    private final Set<Also> also;

    RevocationRule(Sessions sessions, Secrets secrets, Set<Also> also) {
        this.sessions = sessions;
        this.secrets = secrets;
        this.also = also;
    }

    public Sessions sessions() {
        return sessions;
    }

    public Secrets secrets() {
        return secrets;
    }

    public boolean ends(Also what) {
        return also.contains(what);
    }
}
