package dev.portero.domain.account;

/** An administrator's decision on an account. */
public enum Approval {
    PENDING,
    APPROVED,
    REJECTED
}
