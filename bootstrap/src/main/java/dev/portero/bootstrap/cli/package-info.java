/** The command line. */
@NullMarked
package dev.portero.bootstrap.cli;

import org.jspecify.annotations.NullMarked;
