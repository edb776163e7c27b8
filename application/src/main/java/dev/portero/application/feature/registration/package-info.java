/** How an account comes to be, and how its address is verified. */
@NullMarked
package dev.portero.application.feature.registration;

import org.jspecify.annotations.NullMarked;
