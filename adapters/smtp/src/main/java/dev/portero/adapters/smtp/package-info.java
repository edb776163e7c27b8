/** Mail: its wording, and its delivery through Jakarta Mail or to a local folder. */
@NullMarked
package dev.portero.adapters.smtp;

import org.jspecify.annotations.NullMarked;
