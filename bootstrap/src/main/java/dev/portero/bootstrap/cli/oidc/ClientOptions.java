package dev.portero.bootstrap.cli.oidc;

import dev.portero.application.feature.oidc.ClientRevision;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.ClientTerms;
import dev.portero.domain.client.RedirectUri;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What can be set on a client, when it is made and later. */
final class ClientOptions {
    @Option(
            names = "--redirect-uri",
            paramLabel = "URI",
            description = "Where a sign-in may return to. Repeat it for more.")
    private @Nullable List<String> redirectUris;

    @Option(
            names = "--post-logout-uri",
            paramLabel = "URI",
            description = "Where a sign-out may return to. Default: the redirect URIs.")
    private @Nullable List<String> postLogoutUris;

    @Option(
            names = "--backchannel-logout-uri",
            paramLabel = "URI",
            description = "Where the client is told of a session's end.")
    private @Nullable String logoutUri;

    @Option(
            names = "--consent",
            negatable = true,
            description = "Whether users are asked before it learns who they are.")
    private @Nullable Boolean consent;

    @Option(
            names = "--service",
            negatable = true,
            description = "Whether it gets tokens in its own name, by client credentials.")
    private @Nullable Boolean service;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            description = "A service's role. With admin it can call the admin API. Default: service.")
    private @Nullable String role;

    /** An empty value empties a list or removes the URI. */
    ClientRevision revision(@Nullable String name) {
        return new ClientRevision(
                Optional.ofNullable(name).map(ClientTerms::parseName),
                uris(redirectUris),
                uris(postLogoutUris),
                Optional.ofNullable(logoutUri).map(uri -> uri.isEmpty() ? uri : ClientTerms.parseLogoutUri(uri)),
                Optional.ofNullable(consent),
                Optional.ofNullable(service),
                Optional.ofNullable(role).map(Role::new));
    }

    private static Optional<List<RedirectUri>> uris(@Nullable List<String> given) {
        return Optional.ofNullable(given)
                .map(all -> all.stream()
                        .filter(uri -> !uri.isEmpty())
                        .distinct()
                        .map(RedirectUri::new)
                        .toList());
    }
}
