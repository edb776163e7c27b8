/** What administrators do to accounts. */
@NullMarked
package dev.portero.application.feature.admin;

import org.jspecify.annotations.NullMarked;
