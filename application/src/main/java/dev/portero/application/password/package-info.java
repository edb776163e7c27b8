/** The one way to check a password, with its lockout. */
@NullMarked
package dev.portero.application.password;

import org.jspecify.annotations.NullMarked;
