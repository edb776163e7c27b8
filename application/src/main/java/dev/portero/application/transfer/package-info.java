/** Moving accounts in from other systems, and out again. */
@NullMarked
package dev.portero.application.transfer;

import org.jspecify.annotations.NullMarked;
