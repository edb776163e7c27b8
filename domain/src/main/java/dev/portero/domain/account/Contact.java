package dev.portero.domain.account;

import org.jspecify.annotations.Nullable;

/** Where and how the owner is written to. Key files go to the recovery address. */
public record Contact(EmailAddress email, @Nullable EmailAddress recoveryEmail, Language language) {}
