/** The benchmarks. docs/performance.md gives the method and the figures. */
@NullMarked
package dev.portero.benchmarks;

import org.jspecify.annotations.NullMarked;
