package dev.portero.application.feature.token;

import dev.portero.domain.session.Session;
import dev.portero.domain.session.TokenId;

/** A genuine refresh token, and its session. */
public record Presented(TokenId id, Session session) {}
