/** The UniMaps contract, under {@code /api/auth}. */
@NullMarked
package dev.portero.adapters.http.unimaps;

import org.jspecify.annotations.NullMarked;
