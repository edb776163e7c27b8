package dev.portero.application.feature.registration;

import dev.portero.application.account.Clash;

/** Another account has this address or member number. */
public record Taken(Clash clash) implements Register.Result, Enrolment {}
