package dev.portero.domain.account;

/** An authenticator app: its sealed secret, and the last time step whose code was used. */
public record Totp(String sealedSecret, long lastStep) {}
