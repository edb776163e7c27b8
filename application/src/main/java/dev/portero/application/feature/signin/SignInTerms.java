package dev.portero.application.feature.signin;

import dev.portero.application.session.TokenTerms;
import dev.portero.domain.account.Disclosure;
import dev.portero.domain.value.Secret;
import org.jspecify.annotations.Nullable;

/** How an API signs people in, and what this request says of its device. */
public record SignInTerms(TokenTerms token, SecondStep secondStep, Disclosure disclosure, Device device) {
    /**
     * What a request says of its device.
     *
     * @param trustToken shows that the device is a trusted one
     * @param wantsTrust whether the device is to be trusted once the second step is passed
     * @param earlierToken the bearer token of the session that the device had before
     */
    public record Device(
            @Nullable Secret trustToken,
            boolean wantsTrust,
            @Nullable Secret earlierToken) {
        public static final Device UNKNOWN = new Device(null, false, null);
    }

    public SignInTerms(TokenTerms token, SecondStep secondStep, Disclosure disclosure) {
        this(token, secondStep, disclosure, Device.UNKNOWN);
    }
}
