/** The ports of {@code feature.transfer}. */
@NullMarked
package dev.portero.application.transfer;

import org.jspecify.annotations.NullMarked;
