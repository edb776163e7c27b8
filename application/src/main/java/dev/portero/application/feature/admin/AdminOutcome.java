package dev.portero.application.feature.admin;

import java.time.Duration;

/** A {@link Change}, or an obstacle that only some changes can meet. */
public sealed interface AdminOutcome permits Change, AdminOutcome.AddressTaken, AdminOutcome.TooManyMails {
    record AddressTaken() implements AdminOutcome {}

    record TooManyMails(Duration retryAfter) implements AdminOutcome {}
}
