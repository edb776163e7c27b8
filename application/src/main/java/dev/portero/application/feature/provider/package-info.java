/** Signing in through another provider. */
@NullMarked
package dev.portero.application.feature.provider;

import org.jspecify.annotations.NullMarked;
