package dev.portero.domain.session;

/** What someone showed to open a session. */
public enum Proof {
    PASSWORD,
    MAILED_CODE,
    KEY_FILE
}
