/** What administrators do to accounts. */
@NullMarked
package dev.portero.application.admin;

import org.jspecify.annotations.NullMarked;
