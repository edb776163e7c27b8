/** The ports of {@code feature.provider}. */
@NullMarked
package dev.portero.application.provider;

import org.jspecify.annotations.NullMarked;
