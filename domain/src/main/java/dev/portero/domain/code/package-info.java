/** One-time secrets: codes, link tokens and mailed keys. */
@NullMarked
package dev.portero.domain.code;

import org.jspecify.annotations.NullMarked;
