package dev.portero.adapters.crypto;

import dev.portero.application.contract.DigestsContract;
import dev.portero.application.secret.Digests;
import dev.portero.domain.value.Secret;

class HmacDigestsTest extends DigestsContract {
    @Override
    protected Digests digests(String key) {
        return new MasterSecret(new Secret(key.repeat(32))).digests();
    }
}
