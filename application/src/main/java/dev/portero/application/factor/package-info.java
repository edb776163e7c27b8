/** The ports of {@code feature.factor}. */
@NullMarked
package dev.portero.application.factor;

import org.jspecify.annotations.NullMarked;
