/** Authenticator apps, passkeys and recovery codes. */
@NullMarked
package dev.portero.application.feature.factor;

import org.jspecify.annotations.NullMarked;
