package dev.portero.application.feature.registration;

import dev.portero.domain.account.Account;

/** The account exists now. */
public record Created(Account account) implements Register.Result, Enrolment, ProviderVerifiedAddresses.Result {}
