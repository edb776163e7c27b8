/** The ports of {@code feature.standing}. */
@NullMarked
package dev.portero.application.standing;

import org.jspecify.annotations.NullMarked;
