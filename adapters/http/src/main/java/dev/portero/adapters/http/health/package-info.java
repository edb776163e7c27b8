/** Routes for load balancers and supervisors. */
@NullMarked
package dev.portero.adapters.http.health;

import org.jspecify.annotations.NullMarked;
