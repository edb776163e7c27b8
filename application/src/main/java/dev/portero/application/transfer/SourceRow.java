package dev.portero.application.transfer;

import dev.portero.domain.account.AccountId;
import org.jspecify.annotations.Nullable;

/** One entry of an {@link AccountSource}. */
public sealed interface SourceRow {
    long line();

    /** The id that the row claims, even if the rest of it is unusable. */
    @Nullable
    AccountId id();

    record Parsed(long line, Newcomer newcomer) implements SourceRow {
        @Override
        public @Nullable AccountId id() {
            return newcomer.id();
        }
    }

    record Faulty(long line, @Nullable AccountId id, String reason) implements SourceRow {}
}
