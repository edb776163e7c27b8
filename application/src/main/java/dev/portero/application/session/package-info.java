/** Opening, checking, renewing and ending sessions. */
@NullMarked
package dev.portero.application.session;

import org.jspecify.annotations.NullMarked;
