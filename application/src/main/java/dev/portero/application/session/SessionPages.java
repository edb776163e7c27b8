package dev.portero.application.session;

import dev.portero.application.store.Paged;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.session.Session;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An account's sessions, newest first. It may have any number of them. */
public final class SessionPages {
    private SessionPages() {}

    public static Stream<List<Session>> of(Sessions sessions, AccountId account, Sessions.@Nullable Position after) {
        return Paged.of(
                sessions.page(account, after, Paged.SIZE),
                last -> sessions.page(account, Sessions.Position.of(last), Paged.SIZE));
    }
}
