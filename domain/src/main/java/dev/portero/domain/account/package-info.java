/** The account, and the policy that decides whether it may sign in. */
@NullMarked
package dev.portero.domain.account;

import org.jspecify.annotations.NullMarked;
