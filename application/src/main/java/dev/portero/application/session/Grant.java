package dev.portero.application.session;

import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.time.Instant;

/** A token on its way to the client. */
public record Grant(Secret token, Duration lifetime, Instant expiresAt) {}
