/** The configuration: its keys, and how they are read from YAML and the environment. */
@NullMarked
package dev.portero.bootstrap.config;

import org.jspecify.annotations.NullMarked;
