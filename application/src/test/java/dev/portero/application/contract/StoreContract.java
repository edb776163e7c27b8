package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.ports.Stores;
import dev.portero.application.store.Sweepable;
import dev.portero.domain.account.Account;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** What the contracts of a database's ports share. The stores may hold other tests' records. */
public abstract class StoreContract {
    protected abstract Stores stores();

    protected final <T> T call(Supplier<T> work) {
        return stores().transactions().call(work);
    }

    protected final void run(Runnable work) {
        stores().transactions().run(work);
    }

    protected final Account newAccount() {
        return newAccount(account -> account);
    }

    protected final Account newAccount(UnaryOperator<Account> change) {
        return call(() -> {
            Account account = change.apply(Samples.account(stores().accounts().nextId(), Samples.address()));
            assertThat(stores().accounts().add(account)).isEmpty();
            return account;
        });
    }

    protected void sweepLongAgo(Sweepable store) {
        assertThat(call(() -> store.sweep(Samples.LONG_AGO.plusSeconds(1)))).isPositive();
    }
}
