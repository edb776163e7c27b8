/** The stores, on SQL through Helidon DbClient. */
@NullMarked
package dev.portero.adapters.jdbc;

import org.jspecify.annotations.NullMarked;
