package dev.portero.domain.account;

/** Whether an answer may show that an address has an account. */
public enum Disclosure {
    REVEAL,
    CONCEAL
}
