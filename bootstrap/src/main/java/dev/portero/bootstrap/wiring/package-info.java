/** Puts adapters and use cases together, by hand. */
@NullMarked
package dev.portero.bootstrap.wiring;

import org.jspecify.annotations.NullMarked;
