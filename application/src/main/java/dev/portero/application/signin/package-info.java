/** The ways in. Each asks {@code Admission} before it opens a session. */
@NullMarked
package dev.portero.application.signin;

import org.jspecify.annotations.NullMarked;
