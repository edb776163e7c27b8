/** Work that runs in the background. */
@NullMarked
package dev.portero.application.feature.cleanup;

import org.jspecify.annotations.NullMarked;
