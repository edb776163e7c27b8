/** What the APIs share: routes, requests, replies and the reading of fields. */
@NullMarked
package dev.portero.adapters.http.wire;

import org.jspecify.annotations.NullMarked;
