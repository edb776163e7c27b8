package dev.portero.application.feature.oidc;

import static java.util.Objects.requireNonNullElse;

import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientTerms;
import dev.portero.domain.client.RedirectUri;
import java.util.List;
import java.util.Optional;

/** What an administrator sets on a client. What is empty stays as it is, and an empty text removes the logout URI. */
public record ClientRevision(
        Optional<String> name,
        Optional<List<RedirectUri>> redirectUris,
        Optional<List<RedirectUri>> postLogoutUris,
        Optional<String> logoutUri,
        Optional<Boolean> consent,
        Optional<Boolean> service,
        Optional<Role> role) {
    /** Empty if it gives a role to a client that is no service. */
    Optional<ClientTerms> applyTo(ClientTerms terms) {
        boolean isService = service.orElse(terms.serviceRole() != null);
        if (role.isPresent() && !isService) {
            return Optional.empty();
        }
        return Optional.of(new ClientTerms(
                name.orElse(terms.name()),
                redirectUris.orElse(terms.redirectUris()),
                postLogoutUris.orElse(terms.postLogoutUris()),
                logoutUri
                        .or(() -> Optional.ofNullable(terms.logoutUri()))
                        .filter(uri -> !uri.isEmpty())
                        .orElse(null),
                consent.orElse(terms.asksConsent()),
                isService
                        ? role.orElse(requireNonNullElse(terms.serviceRole(), ClientTerms.USUAL_SERVICE_ROLE))
                        : null));
    }
}
