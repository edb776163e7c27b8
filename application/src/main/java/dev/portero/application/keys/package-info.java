/** The key pairs that sign access tokens. */
@NullMarked
package dev.portero.application.keys;

import org.jspecify.annotations.NullMarked;
