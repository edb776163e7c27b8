/** Who owns an account: unverified sign-ups, changes of address, deletion, and the proof that a sensitive change takes. */
@NullMarked
package dev.portero.application.feature.ownership;

import org.jspecify.annotations.NullMarked;
