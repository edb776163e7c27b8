/** The sign-in methods. Each checks its own step, and {@code Admission} opens the session. */
@NullMarked
package dev.portero.application.feature.signin;

import org.jspecify.annotations.NullMarked;
