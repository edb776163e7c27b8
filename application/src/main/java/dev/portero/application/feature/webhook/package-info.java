/** Telling other services of accounts and sessions. */
@NullMarked
package dev.portero.application.feature.webhook;

import org.jspecify.annotations.NullMarked;
