/** The one way to issue and redeem a one-time secret. */
@NullMarked
package dev.portero.application.code;

import org.jspecify.annotations.NullMarked;
