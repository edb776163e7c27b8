/** Mail: queued with the change that causes it, and sent in the background. */
@NullMarked
package dev.portero.application.mail;

import org.jspecify.annotations.NullMarked;
