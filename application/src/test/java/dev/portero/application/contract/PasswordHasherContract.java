package dev.portero.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.application.password.PasswordHasher;
import dev.portero.domain.password.Password;
import dev.portero.domain.password.PasswordHash;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.Test;

public abstract class PasswordHasherContract {
    protected abstract PasswordHasher hasher();

    @Test
    void onlyTheSamePasswordMatches() {
        String typed = " " + "é".repeat(100) + "\0end";
        PasswordHash hash = hasher().hash(new Password(typed));
        assertThat(hasher().matches(new Password(typed), hash)).isTrue();
        assertThat(hasher().matches(new Password(Normalizer.normalize(typed, Normalizer.Form.NFD)), hash))
                .isTrue();
        assertThat(List.of(typed.substring(1), typed + " ", typed.replace("end", "End")))
                .noneMatch(other -> hasher().matches(new Password(other), hash));
        assertThat(hasher().isOutdated(hash)).isFalse();
    }

    @Test
    void nothingMatchesAMissingOrUnreadableHash() {
        assertThat(hasher().matches(new Password("anything"), null)).isFalse();
        assertThat(hasher().matches(new Password("anything"), new PasswordHash("anything")))
                .isFalse();
    }

    @Test
    void parallelHashesAreSaltedAndRight() {
        Password password = new Password("tiza-verde-4817");
        assertThat(Race.of(8, n -> hasher().hash(password)))
                .doesNotHaveDuplicates()
                .allMatch(hash -> hasher().matches(password, hash));
    }

    @Test
    void objectsToWhatItCannotCheckButNotToItsOwnHashes() {
        assertThat(hasher().objectionTo(hasher().hash(new Password("tiza-verde-4817"))))
                .isEmpty();
        assertThat(hasher().objectionTo(new PasswordHash("tiza-verde-4817")))
                .hasValueSatisfying(reason -> assertThat(reason).doesNotContain("tiza"));
    }
}
