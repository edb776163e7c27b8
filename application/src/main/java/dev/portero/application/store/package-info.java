/** What all stores share: transactions, outages and the sweeping of expired records. */
@NullMarked
package dev.portero.application.store;

import org.jspecify.annotations.NullMarked;
