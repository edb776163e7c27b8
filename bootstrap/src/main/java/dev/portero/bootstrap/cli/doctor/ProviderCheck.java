package dev.portero.bootstrap.cli.doctor;

import dev.portero.application.feature.provider.Provider;
import dev.portero.application.provider.ProviderFailure;

/** Whether a provider answers and knows the client, and what to register there. */
record ProviderCheck(Provider provider) {
    Finding run() {
        String subject = "providers." + provider.id();
        String callback = " Its callback URL is " + provider.callbackUrl();
        try {
            provider.service().probe(provider.callbackUrl());
            return Finding.ok(subject, "It answers, and did not refuse the client." + callback);
        } catch (ProviderFailure e) {
            return Finding.failed(subject, "It cannot be used: " + e.getMessage() + "." + callback);
        }
    }
}
