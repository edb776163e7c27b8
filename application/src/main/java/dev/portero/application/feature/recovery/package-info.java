/** Setting a password by proof of the mailbox. */
@NullMarked
package dev.portero.application.feature.recovery;

import org.jspecify.annotations.NullMarked;
