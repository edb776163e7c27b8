package dev.portero.domain.code;

/** What a one-time secret proves. An account has at most one live secret for each. */
public enum Purpose {
    /** The right password was given, and a second step is due. */
    CHALLENGE,
    SIGN_IN,
    VERIFY_ADDRESS,
    INVITATION,
    RESET_PASSWORD,
    CHANGE_ADDRESS,
    KEY_FILE,
    PASSWORDLESS,
    /** An authenticator app or a passkey is being added. */
    TOTP_SETUP,
    PASSKEY_SETUP,
    /** The link for a second sign-up. It leaves the first one's alive, since the owner may open either. */
    VERIFY_ADDRESS_AGAIN,
    /** A link that anyone may ask for. It outlives wrong tries at the code, which is {@link #RESET_PASSWORD}. */
    RESET_LINK,
    /** A link that an administrator sent, which nobody else's request replaces. */
    ADMINISTRATORS_RESET_LINK,
    /** The link that confirms the recovery address after a reset. */
    CONFIRM_RECOVERY,
    /** The same, from a request for a key file. Anyone can make one, so it leaves the first link alive. */
    CONFIRM_RECOVERY_AGAIN
}
