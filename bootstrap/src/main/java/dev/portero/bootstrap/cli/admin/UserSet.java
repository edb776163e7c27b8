package dev.portero.bootstrap.cli.admin;

import dev.portero.application.Features;
import dev.portero.application.audit.Actor;
import dev.portero.application.feature.admin.AdminOutcome;
import dev.portero.application.feature.admin.ReviseAccount;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Groups;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.NewAddress;
import dev.portero.domain.account.Role;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "set", description = "Edits an account. A new role or other groups end its sessions.")
public final class UserSet extends AccountCommand {
    @Option(names = "--role", paramLabel = "ROLE", description = "admin, or a role of your own.")
    private @Nullable String role;

    @Option(names = "--name", paramLabel = "NAME", description = "The person's name.")
    private @Nullable String name;

    @Option(
            names = "--attribute",
            paramLabel = "KEY=VALUE",
            description = "Sets an attribute; an empty value removes it. May be repeated.")
    private Map<String, String> attributes = new LinkedHashMap<>();

    @Option(names = "--groups", paramLabel = "A,B", description = "All of its groups; an empty value removes them.")
    private @Nullable String groups;

    @Option(names = "--email", paramLabel = "ADDRESS", description = "Moves it to this address, without a mailed link.")
    private @Nullable String email;

    @Option(names = "--verified", description = "Takes its address as verified.")
    private boolean verified;

    @Override
    AdminOutcome apply(Features features, AccountId id) {
        return features.admin()
                .revise()
                .revise(
                        id,
                        new ReviseAccount.Revision(
                                Optional.ofNullable(name).map(Name::part),
                                this::merge,
                                Optional.ofNullable(role).map(Role::new),
                                Optional.ofNullable(groups).map(Groups::parse),
                                Optional.ofNullable(email).map(NewAddress::parse),
                                verified),
                        Actor.OPERATOR);
    }

    private Map<String, Object> merge(Map<String, Object> before) {
        Map<String, Object> merged = new LinkedHashMap<>(before);
        attributes.forEach((key, value) -> merged.compute(key, (same, old) -> value.isEmpty() ? null : value));
        return merged;
    }
}
