/** Who holds an account: what an unproved claim on an address is worth, and the proof that changing a way in takes. */
@NullMarked
package dev.portero.application.feature.ownership;

import org.jspecify.annotations.NullMarked;
