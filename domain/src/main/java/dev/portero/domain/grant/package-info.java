/** What a client may do, for whom, and what its tokens say. */
@NullMarked
package dev.portero.domain.grant;

import org.jspecify.annotations.NullMarked;
