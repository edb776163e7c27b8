/** The AirGuide contract, under {@code /api/auth}. */
@NullMarked
package dev.portero.adapters.http.airguide;

import org.jspecify.annotations.NullMarked;
