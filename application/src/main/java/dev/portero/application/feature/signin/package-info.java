/** The ways in. Each gathers its proofs, and {@code Admission} opens the session. */
@NullMarked
package dev.portero.application.feature.signin;

import org.jspecify.annotations.NullMarked;
