/** How an account comes to be, and how its address is verified. */
@NullMarked
package dev.portero.application.registration;

import org.jspecify.annotations.NullMarked;
