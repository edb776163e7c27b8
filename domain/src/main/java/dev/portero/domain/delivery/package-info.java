/** How much is sent, and in which order. */
@NullMarked
package dev.portero.domain.delivery;

import org.jspecify.annotations.NullMarked;
