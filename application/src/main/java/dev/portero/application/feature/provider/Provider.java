package dev.portero.application.feature.provider;

import dev.portero.application.provider.IdentityProvider;
import dev.portero.application.provider.Visitor;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.MailDomains;
import java.util.Optional;

/**
 * A provider as this deployment has set it up.
 *
 * @param trustEmail whether an address counts as verified where the provider does not say
 */
public record Provider(
        String id,
        String label,
        String callbackUrl,
        MailDomains domains,
        boolean trustEmail,
        IdentityProvider service) {
    /** Empty if {@code domains} keeps the user out. Anyone can type an address, so only one that the provider verified counts. */
    Optional<UpstreamSignIn> receive(Visitor visitor) {
        Optional<EmailAddress> vouched = visitor.addresses().stream()
                .filter(address -> vouchesFor(address) && domains.admits(address.email()))
                .map(Visitor.Address::email)
                .findFirst();
        if (vouched.isEmpty() && domains.isLimited()) {
            return Optional.empty();
        }
        EmailAddress shown = vouched.or(() ->
                        visitor.addresses().stream().map(Visitor.Address::email).findFirst())
                .orElse(null);
        return Optional.of(new UpstreamSignIn(id, visitor.identity(), shown, vouched.isPresent(), visitor.name()));
    }

    private boolean vouchesFor(Visitor.Address address) {
        return switch (address.assurance()) {
            case VERIFIED -> true;
            case UNVERIFIED -> false;
            case UNSAID -> trustEmail;
        };
    }
}
