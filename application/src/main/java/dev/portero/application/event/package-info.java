/** What happened in a transaction, for the features that must act on it. */
@NullMarked
package dev.portero.application.event;

import org.jspecify.annotations.NullMarked;
