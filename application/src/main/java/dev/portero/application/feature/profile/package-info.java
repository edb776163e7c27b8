/** What owners change about their own account. */
@NullMarked
package dev.portero.application.feature.profile;

import org.jspecify.annotations.NullMarked;
