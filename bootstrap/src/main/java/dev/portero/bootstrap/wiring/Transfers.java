package dev.portero.bootstrap.wiring;

import dev.portero.application.audit.Audit;
import dev.portero.application.transfer.ExportAccounts;
import dev.portero.application.transfer.ImportAccounts;

/** Makes the use cases that move accounts in and out. */
public final class Transfers {
    private final Infrastructure in;

    public Transfers(Infrastructure in) {
        this.in = in;
    }

    public ImportAccounts importAccounts() {
        return new ImportAccounts(
                in.stores.transactions(), in.stores.accounts(), in.hasher, new Audit(in.stores.auditLog(), in.clock));
    }

    public ExportAccounts exportAccounts() {
        return new ExportAccounts(in.stores.accounts());
    }
}
