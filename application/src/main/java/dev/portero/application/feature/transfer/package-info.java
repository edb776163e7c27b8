/** Moving accounts in from other systems, and out again. */
@NullMarked
package dev.portero.application.feature.transfer;

import org.jspecify.annotations.NullMarked;
