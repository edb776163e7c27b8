/** The ports of {@code feature.webhook}. */
@NullMarked
package dev.portero.application.webhook;

import org.jspecify.annotations.NullMarked;
