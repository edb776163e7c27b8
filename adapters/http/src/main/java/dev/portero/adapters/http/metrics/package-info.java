/** Prometheus metrics. */
@NullMarked
package dev.portero.adapters.http.metrics;

import org.jspecify.annotations.NullMarked;
