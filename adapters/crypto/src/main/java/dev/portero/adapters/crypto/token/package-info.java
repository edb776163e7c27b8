/** JWTs, through helidon-security-jwt. */
@NullMarked
package dev.portero.adapters.crypto.token;

import org.jspecify.annotations.NullMarked;
