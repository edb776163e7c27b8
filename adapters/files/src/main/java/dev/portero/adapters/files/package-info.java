/** Accounts as CSV, JSON and JSON Lines files, in Portero's columns and in those of the systems that it replaces. */
@NullMarked
package dev.portero.adapters.files;

import org.jspecify.annotations.NullMarked;
