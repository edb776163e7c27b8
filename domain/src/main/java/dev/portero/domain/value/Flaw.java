package dev.portero.domain.value;

/** Why a value was refused. Each API words these in its own way. */
public enum Flaw {
    MISSING,
    MALFORMED,
    TOO_LONG,
    PASSWORD_LENGTH,
    PASSWORD_TOO_COMMON,
    PASSWORD_BREACHED,
    AMBIGUOUS_DOMAIN
}
