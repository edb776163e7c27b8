/** What each change to an account ends. */
@NullMarked
package dev.portero.domain.revocation;

import org.jspecify.annotations.NullMarked;
