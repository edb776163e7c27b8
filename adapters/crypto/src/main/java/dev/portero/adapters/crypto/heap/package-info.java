/** What every memory-hard hash shares. */
@NullMarked
package dev.portero.adapters.crypto.heap;

import org.jspecify.annotations.NullMarked;
