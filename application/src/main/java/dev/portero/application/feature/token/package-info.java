/** Opening, checking, renewing and ending sessions, and the keys that sign their tokens. */
@NullMarked
package dev.portero.application.feature.token;

import org.jspecify.annotations.NullMarked;
