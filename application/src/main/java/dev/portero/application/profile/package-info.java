/** What owners change about their own account. */
@NullMarked
package dev.portero.application.profile;

import org.jspecify.annotations.NullMarked;
