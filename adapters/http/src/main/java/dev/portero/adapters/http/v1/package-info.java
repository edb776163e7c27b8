/** Portero's own API. */
@NullMarked
package dev.portero.adapters.http.v1;

import org.jspecify.annotations.NullMarked;
