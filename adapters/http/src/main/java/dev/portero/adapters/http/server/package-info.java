/** The web server, and what it does for every route: limits, CORS, authentication, errors and the request log. */
@NullMarked
package dev.portero.adapters.http.server;

import org.jspecify.annotations.NullMarked;
