/** The store of accounts. */
@NullMarked
package dev.portero.application.account;

import org.jspecify.annotations.NullMarked;
