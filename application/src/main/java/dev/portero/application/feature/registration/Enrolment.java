package dev.portero.application.feature.registration;

/** What came of an administrator's adding an account. */
public sealed interface Enrolment permits Created, Taken {}
