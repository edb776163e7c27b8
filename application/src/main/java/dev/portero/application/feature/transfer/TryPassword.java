package dev.portero.application.feature.transfer;

import dev.portero.application.password.PasswordHasher;
import dev.portero.application.transfer.AccountSource;
import dev.portero.application.transfer.Newcomer;
import dev.portero.application.transfer.SourceRow;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.password.Password;
import dev.portero.domain.password.PasswordHash;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Checks one known password against its row before an import, since no file shows whether its hashes were peppered. */
public final class TryPassword {
    private final PasswordHasher hasher;

    TryPassword(PasswordHasher hasher) {
        this.hasher = hasher;
    }

    /** Why the password would not work after the import, or nothing if it would. */
    public Optional<String> objection(AccountSource source, EmailAddress email, Password password) {
        AtomicReference<@Nullable Newcomer> found = new AtomicReference<>();
        source.forEach(row -> {
            if (row instanceof SourceRow.Parsed parsed
                    && parsed.newcomer().contact().email().equals(email)) {
                found.compareAndSet(null, parsed.newcomer());
            }
        });
        Newcomer newcomer = found.get();
        if (newcomer == null) {
            return Optional.of("no row that can be read has the address " + email);
        }
        PasswordHash hash = newcomer.credentials().password();
        if (hash == null) {
            return Optional.of("the row of " + email + " has no password");
        }
        return hasher.objectionTo(hash)
                .or(() -> hasher.matches(password, hash)
                        ? Optional.empty()
                        : Optional.of("the password does not match the hash of " + email
                                + "; if it is the right one, a pepper or a key is missing or wrong"));
    }
}
