/** The ports of one database, as a bundle for wiring and for the contract tests. */
@NullMarked
package dev.portero.application.ports;

import org.jspecify.annotations.NullMarked;
