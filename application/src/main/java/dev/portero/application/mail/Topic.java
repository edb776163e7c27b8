package dev.portero.application.mail;

/** What a mail is about. The names are stored in the outbox, so they never change. */
public enum Topic {
    SIGN_IN,
    VERIFY_ADDRESS,
    INVITATION,
    RESET_PASSWORD,
    CHANGE_ADDRESS,
    KEY_FILE,
    PASSWORDLESS,
    FACTORS_RESET,
    ALREADY_REGISTERED,
    PASSWORD_CHANGED,
    ADDRESS_CHANGED,
    FACTOR_CHANGED,
    KEY_FILE_CHANGED,
    RECOVERY_ADDRESS_CHANGED,
    TEST,
    /** Sign-ups with different passwords named this address. It may enclose a link for choosing one. */
    SIGN_UP_CONTESTED,
    IDENTITY_LINKED,
    IDENTITY_UNLINKED,
    API_KEY_CREATED,
    NEW_PASSWORD_REQUIRED,
    /** A link in place of the reset code that was asked for. */
    RESET_PASSWORD_BY_LINK,
    /** Someone seems to be guessing the account's codes. */
    WRONG_CODES,
    /** In place of a code that would not work, after too many wrong tries. */
    CODES_SUSPENDED,
    /** The link that lets a recovery address get key files again after a reset. */
    CONFIRM_RECOVERY_ADDRESS,
    /** A key file was asked for while the recovery address is suspended. The mail may enclose one. */
    KEY_FILE_TO_OWN_ADDRESS
}
