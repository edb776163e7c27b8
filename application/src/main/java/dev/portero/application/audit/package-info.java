/** The record of who did what, when and from where. */
@NullMarked
package dev.portero.application.audit;

import org.jspecify.annotations.NullMarked;
