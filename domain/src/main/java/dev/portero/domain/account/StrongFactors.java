package dev.portero.domain.account;

import dev.portero.domain.value.Digest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The second factors that do not depend on the mailbox. While there is an app or a passkey, nothing weaker lets the
 * account in. Recovery codes stand in for them, and go with the last one.
 *
 * @param pendingTotp the sealed secret of an app that is not yet confirmed
 */
public record StrongFactors(
        @Nullable Totp totp, @Nullable String pendingTotp, List<Passkey> passkeys, List<Digest> recoveryCodes) {
    public static final StrongFactors NONE = new StrongFactors(null, null, List.of(), List.of());
    public static final int MAX_PASSKEYS = 20;

    public StrongFactors {
        passkeys = List.copyOf(passkeys);
        recoveryCodes = totp == null && passkeys.isEmpty() ? List.of() : List.copyOf(recoveryCodes);
    }

    public boolean isOn() {
        return totp != null || !passkeys.isEmpty();
    }

    public StrongFactors withTotp(@Nullable Totp app) {
        return new StrongFactors(app, pendingTotp, passkeys, recoveryCodes);
    }

    public StrongFactors withPendingTotp(@Nullable String sealedSecret) {
        return new StrongFactors(totp, sealedSecret, passkeys, recoveryCodes);
    }

    public StrongFactors withRecoveryCodes(List<Digest> codes) {
        return new StrongFactors(totp, pendingTotp, passkeys, codes);
    }

    public Optional<Passkey> passkey(String id) {
        return passkeys.stream().filter(passkey -> passkey.id().equals(id)).findFirst();
    }

    /** Adds the passkey, or replaces the one with its id. */
    public StrongFactors withPasskey(Passkey passkey) {
        List<Passkey> all = new ArrayList<>(passkeys);
        passkey(passkey.id()).ifPresentOrElse(old -> all.set(all.indexOf(old), passkey), () -> all.add(passkey));
        return new StrongFactors(totp, pendingTotp, all, recoveryCodes);
    }

    public StrongFactors withoutPasskey(Passkey passkey) {
        return new StrongFactors(
                totp,
                pendingTotp,
                passkeys.stream().filter(other -> !other.equals(passkey)).toList(),
                recoveryCodes);
    }
}
