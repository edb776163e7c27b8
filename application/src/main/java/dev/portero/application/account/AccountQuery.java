package dev.portero.application.account;

import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Approval;
import org.jspecify.annotations.Nullable;

/** Which accounts to list. Null filters match everything; {@code before} is the id at which the last page ended. */
public record AccountQuery(
        @Nullable Approval approval, @Nullable AccountId before, int limit) {}
