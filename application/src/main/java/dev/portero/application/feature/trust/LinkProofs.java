package dev.portero.application.feature.trust;

import dev.portero.application.password.PasswordCheck;
import dev.portero.application.password.PasswordFailure;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.password.Password;
import dev.portero.domain.session.Client;
import dev.portero.domain.trust.LinkEvidence;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns what the reader of a link sends into {@link LinkEvidence}. */
public final class LinkProofs {
    public sealed interface Checked {}

    /** The evidence is asked for under the account's lock, since the password may have changed after it was compared. */
    public record Ready(Function<Account, LinkEvidence> evidence) implements Checked {}

    public record Locked(Duration remaining) implements Checked {}

    private static final Ready WRONG = new Ready(account -> LinkEvidence.WRONG_PROOF);

    private final PasswordCheck passwordCheck;
    private final LinkRequests requests;

    LinkProofs(PasswordCheck passwordCheck, LinkRequests requests) {
        this.passwordCheck = passwordCheck;
        this.requests = requests;
    }

    /** Runs outside any transaction, since it may hash. {@code linked} finds the account of a link that works. */
    public Checked check(LinkProof proof, LinkRequests.Kind kind, Supplier<Optional<Account>> linked, Client reader) {
        return switch (proof) {
            case LinkProof.None none -> new Ready(account -> requests.byClient(account.id(), kind, reader));
            case LinkProof.ByVerifier(Secret verifier) ->
                new Ready(account -> requests.byVerifier(account.id(), kind, verifier));
            case LinkProof.ByPassword(Password password) ->
                linked.get()
                        .filter(account -> account.credentials().password() != null)
                        .map(account -> compare(account, password, reader))
                        .orElse(WRONG);
        };
    }

    /** Under the lockout, since the password may be another person's. */
    private Checked compare(Account account, Password password, Client reader) {
        return passwordCheck.<Checked>check(
                new PasswordCheck.Attempt(account.email(), password, Disclosure.REVEAL, reader),
                matched -> new Ready(locked -> locked.id().equals(matched.id())
                                && Objects.equals(
                                        locked.credentials().password(),
                                        matched.credentials().password())
                        ? LinkEvidence.RIGHT_PROOF
                        : LinkEvidence.WRONG_PROOF),
                failure ->
                        failure instanceof PasswordFailure.Locked(Duration remaining) ? new Locked(remaining) : WRONG);
    }
}
