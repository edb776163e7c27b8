package dev.portero.application.mail;

import dev.portero.domain.account.Account;

/** Who causes a mail. Each has limits of their own, so that none can use up another's. */
public enum Requester {
    /** Someone who has proved that the account and its verified address are theirs. */
    OWNER,
    ADMINISTRATOR,
    /** Anyone else. */
    STRANGER;

    /** For someone who has an account's password. Anyone can set one for an address that is not verified. */
    public static Requester holding(Account account) {
        return account.standing().isVerified() ? OWNER : STRANGER;
    }
}
