/** Limits on how often something may happen. */
@NullMarked
package dev.portero.application.limit;

import org.jspecify.annotations.NullMarked;
