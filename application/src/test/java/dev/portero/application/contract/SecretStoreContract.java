package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.LONG_AGO;
import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.code.SecretStore;
import dev.portero.domain.account.Account;
import dev.portero.domain.code.OneTimeSecret;
import dev.portero.domain.code.Purpose;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Digest;
import java.time.Instant;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

public abstract class SecretStoreContract extends StoreContract {
    private SecretStore secrets() {
        return stores().secrets();
    }

    private OneTimeSecret put(Account account, Purpose purpose, Instant expiresAt) {
        OneTimeSecret secret = new OneTimeSecret(
                account.id(),
                purpose,
                Shape.TOKEN,
                "scope",
                new Digest(Samples.unique()),
                Samples.address(),
                2,
                expiresAt);
        run(() -> secrets().put(secret));
        return secret;
    }

    @Test
    void aNewSecretReplacesTheOneOfItsPurposeAlone() {
        Account account = newAccount();
        OneTimeSecret other = put(account, Purpose.RESET_PASSWORD, NOW);
        OneTimeSecret old = put(account, Purpose.SIGN_IN, NOW);
        OneTimeSecret current = put(account, Purpose.SIGN_IN, NOW);
        assertThat(call(() -> secrets().spend(old))).isFalse();
        assertThat(secrets().find(old.digest())).isEmpty();
        assertThat(secrets().find(account.id(), Purpose.SIGN_IN)).contains(current);
        run(() -> secrets().remove(account.id(), Set.of(Purpose.SIGN_IN)));
        assertThat(secrets().find(current.digest())).isEmpty();
        assertThat(secrets().find(other.digest())).contains(other);
    }

    @Test
    void digestsCompareExactly() {
        OneTimeSecret secret = put(newAccount(), Purpose.SIGN_IN, NOW);
        assertThat(secrets().find(new Digest(secret.digest().value().toUpperCase(Locale.ROOT))))
                .isEmpty();
        assertThat(secrets().find(new Digest(secret.digest().value() + " "))).isEmpty();
    }

    @Test
    void oneOfManySpendsIt() {
        OneTimeSecret secret = put(newAccount(), Purpose.SIGN_IN, NOW);
        assertThat(Race.of(12, n -> call(() -> secrets().spend(secret)))).containsOnlyOnce(true);
    }

    @Test
    void goesWhenItExpiresOrItsAccountIsDeleted() {
        Account account = newAccount();
        OneTimeSecret expired = put(account, Purpose.SIGN_IN, LONG_AGO);
        OneTimeSecret live = put(account, Purpose.INVITATION, NOW);
        sweepLongAgo(secrets());
        assertThat(secrets().find(expired.digest())).isEmpty();
        assertThat(secrets().find(live.digest())).isPresent();
        run(() -> stores().accounts().delete(account.id()));
        assertThat(secrets().find(live.digest())).isEmpty();
    }
}
