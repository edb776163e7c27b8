package dev.portero.bootstrap.cli.oidc;

import dev.portero.adapters.http.wire.ClientView;
import dev.portero.adapters.http.wire.Json;
import dev.portero.application.Features;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.oidc.ClientRevision;
import dev.portero.application.feature.oidc.ManageClients;
import dev.portero.bootstrap.cli.shared.CommandFailed;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.bootstrap.cli.shared.Table;
import dev.portero.bootstrap.config.Parsers;
import dev.portero.domain.account.Role;
import dev.portero.domain.client.OAuthClient;
import dev.portero.domain.client.RedirectUri;
import dev.portero.domain.value.Secret;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "client",
        description = "Manages the applications and services that use Portero as their OpenID Provider.",
        subcommands = {
            ClientCommand.Create.class,
            ClientCommand.ListAll.class,
            ClientCommand.Revise.class,
            ClientCommand.Rotate.class,
            ClientCommand.Delete.class
        })
public final class ClientCommand {
    abstract static class OnClients extends Subcommand {
        @Option(names = "--json", description = "Prints JSON.")
        boolean json;

        static ManageClients clients(Features features) {
            return features.oidc()
                    .orElseThrow(() -> new CommandFailed("the database adapter cannot store clients"))
                    .clients();
        }

        void report(String verb, ManageClients.Result result) {
            ManageClients.Made made = switch (result) {
                case ManageClients.Made done -> done;
                case ManageClients.Refused.NOT_FOUND ->
                    throw new CommandFailed("there is no such client; portero client list shows the ids");
                case ManageClients.Refused.IS_PUBLIC ->
                    throw new CommandFailed("a public client has no secret, and cannot be a service");
                case ManageClients.Refused.ROLE_WITHOUT_SERVICE ->
                    throw new CommandFailed("only a service has a role; add --service");
            };
            Secret secret = made.secret();
            say(
                    json
                            ? ClientView.of(made).toString()
                            : verb + " " + made.client().terms().name() + ".\n"
                                    + Table.row("client_id", made.client().id())
                                    + (secret == null
                                            ? ""
                                            : "\n" + Table.row("client_secret", secret.reveal())
                                                    + "\nThe secret is shown only now."));
        }
    }

    @Command(name = "create", description = "Registers a client, and prints its id and its secret.")
    static final class Create extends OnClients {
        @Option(names = "--name", required = true, paramLabel = "NAME", description = "What users see it as.")
        private String name = "";

        @Option(
                names = "--public",
                description = "For a browser or native application: no secret, and PKCE is required.")
        private boolean isPublic;

        @Mixin
        private ClientOptions options = new ClientOptions();

        @Override
        public void run() {
            ClientRevision terms = options.revision(name);
            withFeaturesOnNewData(
                    features -> report("Created", clients(features).create(name, terms, isPublic, Actor.OPERATOR)));
        }
    }

    @Command(name = "list", description = "Lists the clients.")
    static final class ListAll extends OnClients {
        @Override
        public void run() {
            withFeatures(features -> {
                List<OAuthClient> all = clients(features).after(null).toList();
                if (json) {
                    say(Json.tree(all.stream().map(ClientView::of).toList()).toString());
                    return;
                }
                say(Table.row("id", "name", "kind", "service role", "redirect URIs"));
                all.forEach(client -> say(Table.row(
                        client.id(),
                        client.terms().name(),
                        client.isPublic() ? "public" : "confidential",
                        Optional.ofNullable(client.terms().serviceRole())
                                .map(Role::name)
                                .orElse(null),
                        client.terms().redirectUris().stream()
                                .map(RedirectUri::text)
                                .collect(Collectors.joining(" ")))));
            });
        }
    }

    @Command(
            name = "set",
            description = "Changes what is given. A list is replaced as a whole, and an empty value removes it.")
    static final class Revise extends OnClients {
        @Parameters(paramLabel = "ID")
        private String id = "";

        @Option(names = "--name", paramLabel = "NAME")
        private @Nullable String name;

        @Mixin
        private ClientOptions options = new ClientOptions();

        @Override
        public void run() {
            withFeatures(features ->
                    report("Changed", clients(features).revise(id, options.revision(name), Actor.OPERATOR)));
        }
    }

    @Command(name = "rotate-secret", description = "Prints a new secret.")
    static final class Rotate extends OnClients {
        @Parameters(paramLabel = "ID")
        private String id = "";

        @Option(
                names = "--overlap",
                paramLabel = "DURATION",
                converter = Overlap.class,
                description = "How long the old one still works; 0s after a leak. Default: 24h.")
        private Duration overlap = ManageClients.USUAL_OVERLAP;

        @Override
        public void run() {
            withFeatures(features ->
                    report("Rotated the secret of", clients(features).rotateSecret(id, overlap, Actor.OPERATOR)));
        }
    }

    static final class Overlap implements CommandLine.ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return Parsers.durationOrZero(text);
        }
    }

    @Command(name = "delete", description = "Deletes a client, and ends its sessions and tokens.")
    static final class Delete extends OnClients {
        @Parameters(paramLabel = "ID")
        private String id = "";

        @Override
        public void run() {
            withFeatures(features -> report("Deleted", clients(features).delete(id, Actor.OPERATOR)));
        }
    }
}
