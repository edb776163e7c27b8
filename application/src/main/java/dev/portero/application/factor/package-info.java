/** Authenticator apps, passkeys and recovery codes. */
@NullMarked
package dev.portero.application.factor;

import org.jspecify.annotations.NullMarked;
