/** Stores which credentials are trusted, and who asked for a mailed link. */
@NullMarked
package dev.portero.application.feature.trust;

import org.jspecify.annotations.NullMarked;
