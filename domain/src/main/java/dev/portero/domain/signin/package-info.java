/** What a sign-in has passed, and what is still due. */
@NullMarked
package dev.portero.domain.signin;

import org.jspecify.annotations.NullMarked;
