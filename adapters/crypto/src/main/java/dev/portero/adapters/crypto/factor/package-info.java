/** Authenticator apps through java-otp, and passkeys through webauthn4j. */
@NullMarked
package dev.portero.adapters.crypto.factor;

import org.jspecify.annotations.NullMarked;
