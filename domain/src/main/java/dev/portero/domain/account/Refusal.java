package dev.portero.domain.account;

/** Why someone who has proved who they are still may not sign in. */
public enum Refusal {
    BLOCKED,
    UNVERIFIED,
    PENDING,
    REJECTED,
    /** The account needs a second factor that this sign-in method cannot run. */
    SECOND_FACTOR_NEEDED
}
