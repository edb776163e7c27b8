/** Password hashing, keyed hashes, sealing and JWTs, all on library primitives. */
@NullMarked
package dev.portero.adapters.crypto;

import org.jspecify.annotations.NullMarked;
