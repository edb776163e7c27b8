/** The ports of {@code feature.oidc}. */
@NullMarked
package dev.portero.application.oidc;

import org.jspecify.annotations.NullMarked;
