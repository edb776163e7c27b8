package dev.portero.bootstrap.cli.registration;

import dev.portero.application.audit.Actor;
import dev.portero.application.feature.registration.Applicant;
import dev.portero.bootstrap.cli.shared.Subcommand;
import dev.portero.domain.account.Account;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "invite", description = "Makes an account and mails its owner a link to choose the password.")
public final class UserInvite extends Subcommand {
    @Mixin
    private ApplicantOptions who = new ApplicantOptions();

    @Override
    public void run() {
        Applicant applicant = who.applicant();
        withFeaturesOnNewData(features -> {
            Account account = who.enrolled(features.registration().invite().invite(applicant, Actor.OPERATOR));
            say("Invited " + account.email() + " as account " + account.id() + ". The running server sends the mail.");
        });
    }
}
