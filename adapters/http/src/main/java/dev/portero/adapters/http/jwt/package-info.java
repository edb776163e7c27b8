/** The contract of Laravel applications built on {@code tymon/jwt-auth}, at the root. */
@NullMarked
package dev.portero.adapters.http.jwt;

import org.jspecify.annotations.NullMarked;
