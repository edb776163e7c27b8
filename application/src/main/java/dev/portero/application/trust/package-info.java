/** The ports of {@code feature.trust}. */
@NullMarked
package dev.portero.application.trust;

import org.jspecify.annotations.NullMarked;
