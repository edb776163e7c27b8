package dev.portero.application.transfer;

import java.util.function.Consumer;

/** Accounts to import. They may not fit in memory. */
public interface AccountSource {
    /** Gives every row, from the start and in the same order each time. Throws if the source as a whole is unusable. */
    void forEach(Consumer<SourceRow> action);
}
