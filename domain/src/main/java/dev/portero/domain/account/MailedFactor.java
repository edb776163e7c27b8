package dev.portero.domain.account;

/** Whether signing in takes a mailed code. The owner cannot turn a mandatory one off. */
public enum MailedFactor {
    OFF,
    ON,
    MANDATORY
}
