package dev.portero.application.account;

/** The unique value that another account already has. */
public enum Clash {
    ID,
    MEMBER_NUMBER,
    ADDRESS
}
