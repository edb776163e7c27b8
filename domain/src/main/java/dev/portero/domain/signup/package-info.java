/** Sign-ups for an address that already has an account. */
@NullMarked
package dev.portero.domain.signup;

import org.jspecify.annotations.NullMarked;
