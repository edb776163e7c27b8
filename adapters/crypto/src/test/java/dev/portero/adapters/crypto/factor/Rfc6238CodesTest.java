package dev.portero.adapters.crypto.factor;

import dev.portero.application.contract.TimeCodesContract;
import dev.portero.application.factor.TimeCodes;

class Rfc6238CodesTest extends TimeCodesContract {
    private final TimeCodes codes = new Rfc6238Codes();

    @Override
    protected TimeCodes codes() {
        return codes;
    }
}
