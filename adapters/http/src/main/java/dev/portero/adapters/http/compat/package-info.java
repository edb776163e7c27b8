/** What the three compatible APIs have in common. */
@NullMarked
package dev.portero.adapters.http.compat;

import org.jspecify.annotations.NullMarked;
