/** Which of an account's credentials may be someone else's. */
@NullMarked
package dev.portero.domain.trust;

import org.jspecify.annotations.NullMarked;
