package dev.portero.application.audit;

/** What the audit log records. The names are stored and published, so they never change. */
public enum Action {
    SIGNED_IN,
    SIGN_IN_FAILED,
    LOCKED_OUT,
    SIGNED_OUT,
    REGISTERED,
    CREATED,
    INVITED,
    ADDRESS_VERIFIED,
    ADDRESS_CHANGED,
    PASSWORD_RESET,
    FACTOR_CHANGED,
    FACTORS_RESET,
    KEY_FILE_CHANGED,
    PROFILE_CHANGED,
    APPROVED,
    REJECTED,
    BLOCKED,
    UNBLOCKED,
    DELETED,
    PASSWORD_CHANGED,
    RECOVERY_ADDRESS_CHANGED,
    ROLE_CHANGED,
    UNLOCKED,
    SESSIONS_ENDED,
    REFRESH_TOKEN_REPLAYED,
    KEYS_ROTATED,
    MAIL_RETRIED,
    SIGN_UP_CONTESTED,
    REFRESH_RETRIED,
    IDENTITY_LINKED,
    IDENTITY_UNLINKED,
    CLIENT_CREATED,
    CLIENT_CHANGED,
    CLIENT_DELETED,
    CLIENT_AUTHORIZED,
    CODE_REPLAYED,
    GROUPS_CHANGED,
    RESET_SENT,
    PASSWORD_VOIDED,
    API_KEY_CREATED,
    API_KEY_ENDED,
    DEVICE_TRUSTED,
    DEVICE_FORGOTTEN,
    CALLBACK_RETRIED,
    WRONG_CODE,
    RECOVERY_ADDRESS_CONFIRMED;

    /** Whether it is meant to shut out whoever had the password, and so everything that they could have added. */
    public boolean resetsTheWaysIn() {
        return this == PASSWORD_RESET || this == PASSWORD_VOIDED;
    }
}
