/** The cryptography that use cases need, as ports. */
@NullMarked
package dev.portero.application.secret;

import org.jspecify.annotations.NullMarked;
