/** Setting a password by proof of the mailbox. */
@NullMarked
package dev.portero.application.recovery;

import org.jspecify.annotations.NullMarked;
