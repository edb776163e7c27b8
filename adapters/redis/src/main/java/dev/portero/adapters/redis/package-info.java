/** What nodes share through Redis: a copy of the blacklist, and the counts of the limit per client. */
@NullMarked
package dev.portero.adapters.redis;

import org.jspecify.annotations.NullMarked;
