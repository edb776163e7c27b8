package dev.portero.application.feature.oidc;

import dev.portero.domain.client.Scope;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the token endpoint answers. */
public sealed interface TokenResult permits TokenResult.Issued, OAuthError {
    record Issued(
            Secret accessToken,
            Duration lifetime,
            Set<Scope> scopes,
            @Nullable Secret idToken,
            @Nullable Secret refreshToken)
            implements TokenResult {}
}
