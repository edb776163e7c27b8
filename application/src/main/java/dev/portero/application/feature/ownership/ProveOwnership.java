package dev.portero.application.feature.ownership;

import dev.portero.application.password.PasswordCheck;
import dev.portero.application.password.PasswordFailure;
import dev.portero.application.session.Caller;
import dev.portero.application.session.Callers;
import dev.portero.application.session.SessionEnded;
import dev.portero.application.session.Sessions;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.account.Policy;
import dev.portero.domain.password.Password;
import dev.portero.domain.session.Authentication;
import dev.portero.domain.session.Session;
import dev.portero.domain.session.SessionKind;
import java.time.Clock;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The ways in which a signed-in caller shows that the account is theirs. */
public final class ProveOwnership {
    /** How long after a sign-in its session is proof enough. Without a limit, an opaque token always is. With
     * {@code reauthenticate}, the password of an account that has a second factor counts only as long as a sign-in would alone. */
    public record Freshness(
            Duration withoutPassword, @Nullable Duration opaqueToken, boolean reauthenticate) {}

    public sealed interface ByPassword permits OwnerProof, PasswordRefused, SignInTooOld {}

    public sealed interface ByRecentSignIn permits OwnerProof, PasswordNeeded, SignInTooOld {}

    public sealed interface ByOpaqueToken permits OwnerProof, OtherKindOfToken, SignInTooOld {}

    public record PasswordRefused(PasswordFailure failure) implements ByPassword {}

    public record PasswordNeeded() implements ByRecentSignIn {}

    public record OtherKindOfToken() implements ByOpaqueToken {}

    public record SignInTooOld() implements ByPassword, ByRecentSignIn, ByOpaqueToken {}

    private final Callers callers;
    private final PasswordCheck passwordCheck;
    private final Policy policy;
    private final Freshness freshness;
    private final Clock clock;

    ProveOwnership(Callers callers, PasswordCheck passwordCheck, Policy policy, Freshness freshness, Clock clock) {
        this.callers = callers;
        this.passwordCheck = passwordCheck;
        this.policy = policy;
        this.freshness = freshness;
        this.clock = clock;
    }

    /** It counts towards the lockout, or a stolen token could guess. */
    public ByPassword byPassword(Caller caller, Password password) {
        Sessions.Held held = callers.held(caller);
        if (policy.needsSecondFactor(held.account()) && mustSignInAgain(held.session())) {
            return new SignInTooOld();
        }
        PasswordCheck.Attempt attempt =
                new PasswordCheck.Attempt(held.account().email(), password, Disclosure.REVEAL, caller.client());
        return passwordCheck.<ByPassword>check(
                attempt,
                account -> {
                    // The address may have passed to another account since it was read.
                    if (!account.id().equals(caller.account())) {
                        throw new SessionEnded();
                    }
                    return new OwnerProof(caller);
                },
                PasswordRefused::new);
    }

    /** For an account without a password, whose owner signs in again with a passkey, a mailed code or a key file. */
    public ByRecentSignIn byRecentSignIn(Caller caller) {
        Sessions.Held held = callers.held(caller);
        if (held.account().credentials().password() != null) {
            return new PasswordNeeded();
        }
        return isWithin(freshness.withoutPassword(), held.session()) ? new OwnerProof(caller) : new SignInTooOld();
    }

    /**
     * For a contract that sends no password. Whoever signs in through it accepts that its token is enough, which must
     * not make the tokens of the other APIs enough too.
     */
    public ByOpaqueToken byOpaqueToken(Caller caller) {
        Session session = callers.held(caller).session();
        if (!SessionKind.of(session).needsNoPasswordForChanges()) {
            return new OtherKindOfToken();
        }
        Duration limit = freshness.opaqueToken();
        return limit == null || isWithin(limit, session) ? new OwnerProof(caller) : new SignInTooOld();
    }

    /** Whether the deployment wants a newer sign-in than this before anything sensitive. */
    public boolean mustSignInAgain(Session session) {
        return freshness.reauthenticate() && !isWithin(freshness.withoutPassword(), session);
    }

    public boolean reauthenticates() {
        return freshness.reauthenticate();
    }

    private boolean isWithin(Duration limit, Session session) {
        return Authentication.of(session).isWithin(limit, clock.instant());
    }
}
