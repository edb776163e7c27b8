/** Work that runs in the background. */
@NullMarked
package dev.portero.application.upkeep;

import org.jspecify.annotations.NullMarked;
