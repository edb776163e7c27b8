package dev.portero.domain.revocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RevocationRuleTest {
    private static String row(RevocationRule rule) {
        String sessions = switch (rule.sessions()) {
            case NONE -> "";
            case ONE -> "That one";
            case OTHERS -> "The others";
            case ALL -> "All";
        };
        String secrets = switch (rule.secrets()) {
            case NONE -> "";
            case ALL -> "All";
            case UNFINISHED -> "Of a sign-in or a change of address";
            case ALL_BUT_KEY_FILE -> "All but a mailed key file";
            case ADDRESS_CHANGE -> "Of a change of address";
            case RECOVERY -> "A mailed key file, and links to confirm it";
            case KEY_FILE -> "A mailed key file";
            case VERIFICATION -> "Verification links";
            case FROM_SIGN_UP_PASSWORD -> "Of a sign-in, and a mailed key file";
        };
        String identities = rule.ends(RevocationRule.Also.IDENTITIES_OF_OLD_ADDRESS)
                ? "Those with the old address"
                : allOrNone(rule, RevocationRule.Also.IDENTITIES);
        return String.join(
                "|",
                sessions,
                secrets,
                allOrNone(rule, RevocationRule.Also.DEVICES),
                allOrNone(rule, RevocationRule.Also.API_KEYS),
                identities);
    }

    private static String allOrNone(RevocationRule rule, RevocationRule.Also what) {
        return rule.ends(what) ? "All" : "";
    }

    @Test
    void theManualHasEachRuleInOrder() throws IOException {
        List<String> documented = Files.readAllLines(Path.of("../docs/rules.md")).stream()
                .dropWhile(line -> !line.startsWith("| Change | Sessions |"))
                .skip(2)
                .takeWhile(line -> line.startsWith("|"))
                .map(line ->
                        Stream.of(line.split("\\|")).skip(2).map(String::strip).collect(Collectors.joining("|")))
                .toList();

        assertThat(documented)
                .containsExactlyElementsOf(Stream.of(RevocationRule.values())
                        .filter(rule -> rule != RevocationRule.NOTHING)
                        .map(RevocationRuleTest::row)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void whateverEndsTheOtherSessionsEndsWhatTheyHadStarted(RevocationRule rule) {
        boolean endsOthers = Set.of(RevocationRule.Sessions.OTHERS, RevocationRule.Sessions.ALL)
                .contains(rule.sessions());

        assertThat(!endsOthers || rule.secrets().purposes().containsAll(RevocationRule.Secrets.UNFINISHED.purposes()))
                .isTrue();
    }
}
