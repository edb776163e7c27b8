/** Password hashing, and the list of common passwords. */
@NullMarked
package dev.portero.adapters.crypto.password;

import org.jspecify.annotations.NullMarked;
