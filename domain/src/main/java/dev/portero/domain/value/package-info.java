/** What all values share: how they refuse bad input, and how secrets hide. */
@NullMarked
package dev.portero.domain.value;

import org.jspecify.annotations.NullMarked;
