/** API keys and trusted devices: secrets that outlast a session. */
@NullMarked
package dev.portero.application.feature.standing;

import org.jspecify.annotations.NullMarked;
