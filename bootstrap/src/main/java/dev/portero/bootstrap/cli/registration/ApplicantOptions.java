package dev.portero.bootstrap.cli.registration;

import dev.portero.application.feature.registration.Applicant;
import dev.portero.application.feature.registration.Created;
import dev.portero.application.feature.registration.Enrolment;
import dev.portero.application.feature.registration.Taken;
import dev.portero.bootstrap.cli.shared.CommandFailed;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.NewAddress;
import dev.portero.domain.account.Profile;
import dev.portero.domain.account.Role;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** Whom a new account is for. */
final class ApplicantOptions {
    @Option(names = "--email", required = true, paramLabel = "ADDRESS", description = "The address to sign in with.")
    private String email = "";

    @Option(names = "--name", required = true, paramLabel = "NAME", description = "The person's name.")
    private String name = "";

    @Option(names = "--role", paramLabel = "ROLE", description = "admin, or a role of your own. Default: user.")
    private String role = Role.USER.name();

    @Option(
            names = "--language",
            paramLabel = "en|es",
            description = "The language of the account's mail. Default: en.")
    private String language = Language.ENGLISH.tag();

    @Option(names = "--attribute", paramLabel = "KEY=VALUE", description = "A profile attribute. May be repeated.")
    private Map<String, String> attributes = new LinkedHashMap<>();

    Applicant applicant() {
        return new Applicant(
                new Contact(NewAddress.parse(email), null, Language.parse(language)),
                new Profile(Name.of(name), null, null, new LinkedHashMap<>(attributes)),
                new Role(role));
    }

    Account enrolled(Enrolment enrolment) {
        return switch (enrolment) {
            case Created(Account account) -> account;
            case Taken taken -> throw new CommandFailed(email + " already has an account");
        };
    }
}
