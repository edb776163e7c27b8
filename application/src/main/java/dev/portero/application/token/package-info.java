/** The ports of {@code feature.token}. */
@NullMarked
package dev.portero.application.token;

import org.jspecify.annotations.NullMarked;
