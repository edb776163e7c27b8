/** The ports of {@code feature.ownership}. */
@NullMarked
package dev.portero.application.ownership;

import org.jspecify.annotations.NullMarked;
