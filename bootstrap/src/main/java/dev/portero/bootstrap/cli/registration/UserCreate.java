package dev.portero.bootstrap.cli.registration;

import dev.portero.application.audit.Actor;
import dev.portero.application.feature.registration.Applicant;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.domain.account.Account;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "create", description = "Makes an account that is verified and approved.")
public final class UserCreate extends Subcommand {
    @Mixin
    private ApplicantOptions who = new ApplicantOptions();

    @Option(
            names = "--password-stdin",
            required = true,
            description = "Reads the password from the first line of standard input, where no process list shows it.")
    boolean passwordFromStdin;

    @Override
    public void run() {
        Applicant applicant = who.applicant();
        String password = readPassword();
        withFeaturesOnNewData(features -> {
            Account account = who.enrolled(features.registration()
                    .create()
                    .create(applicant, features.commonPasswords().vet(password), Actor.OPERATOR));
            say("Created account " + account.id() + " for " + account.email() + ", with the role "
                    + account.role().name() + ".");
        });
    }
}
