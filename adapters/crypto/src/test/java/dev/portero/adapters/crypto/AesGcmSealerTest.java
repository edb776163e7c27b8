package dev.portero.adapters.crypto;

import dev.portero.application.contract.SealerContract;
import dev.portero.application.secret.Sealer;
import dev.portero.domain.value.Secret;

class AesGcmSealerTest extends SealerContract {
    @Override
    protected Sealer sealer(String key) {
        return new MasterSecret(new Secret(key.repeat(32))).sealer();
    }
}
