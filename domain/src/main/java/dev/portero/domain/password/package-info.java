/** Passwords, and the lockout that guards them. */
@NullMarked
package dev.portero.domain.password;

import org.jspecify.annotations.NullMarked;
