package dev.portero.application.feature.transfer;

import dev.portero.application.transfer.Newcomer;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.MailedFactor;
import dev.portero.domain.account.Standing;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says in what a row differs from the account that is already there. */
record Differences(Secrets secrets) {
    List<String> between(Newcomer row, Account account, boolean hasItsIdentities) {
        Standing given = row.standing();
        Standing stored = account.standing();
        boolean hasSecondFactor =
                account.strongFactors().isOn() || account.credentials().mailedFactor() != MailedFactor.OFF;
        List<String> found = new ArrayList<>();
        state("blocked", given.blocked(), stored.blocked()).ifPresent(found::add);
        state("verified", given.isVerified(), stored.isVerified()).ifPresent(found::add);
        state("a second factor", row.hasSecondFactor(), hasSecondFactor).ifPresent(found::add);
        if (row.hasSecondFactor() && hasSecondFactor) {
            boolean hasApp =
                    row.appSecret() != null || row.credentials().strongFactors().totp() != null;
            state("an authenticator app", hasApp, account.strongFactors().totp() != null)
                    .ifPresent(found::add);
        }
        if (given.blocked() && stored.blocked()) {
            value("the end of the block", given.blockedUntil(), stored.blockedUntil())
                    .ifPresent(found::add);
        }
        if (!hasItsIdentities) {
            found.add("a linked identity in the file only");
        }
        if (secrets.passwordDiffers(row, account)) {
            found.add("the password");
        }
        Stream.of(
                        value("the role", given.role(), stored.role()),
                        value("the groups", given.groups(), stored.groups()),
                        value("the approval", given.approval(), stored.approval()),
                        value(
                                "the name",
                                row.profile().name().full(),
                                account.profile().name().full()),
                        value(
                                "the recovery address",
                                row.contact().recoveryEmail(),
                                account.contact().recoveryEmail()),
                        value(
                                "the member number",
                                row.profile().memberNumber(),
                                account.profile().memberNumber()),
                        value(
                                "the external id",
                                row.profile().externalId(),
                                account.profile().externalId()))
                .flatMap(Optional::stream)
                .forEach(found::add);
        return found;
    }

    private static Optional<String> state(String name, boolean inFile, boolean inAccount) {
        return inFile == inAccount
                ? Optional.empty()
                : Optional.of(name + (inFile ? " in the file only" : " in the account only"));
    }

    private static Optional<String> value(String name, @Nullable Object inFile, @Nullable Object inAccount) {
        return Objects.equals(inFile, inAccount) ? Optional.empty() : Optional.of(name);
    }
}
