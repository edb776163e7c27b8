/** The OpenAPI documents of the APIs, and the routes that publish them. */
@NullMarked
package dev.portero.adapters.http.openapi;

import org.jspecify.annotations.NullMarked;
