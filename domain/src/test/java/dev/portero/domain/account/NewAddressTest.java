package dev.portero.domain.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.domain.value.InvalidValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewAddressTest {
    @ParameterizedTest
    @ValueSource(strings = {"ana@straße.example", "ana@STRAẞE.example", "ana@οδός.example", "ana@a\u200Db.example"})
    void aDomainThatIdna2003ReadsAsAnotherIsRefusedUnlessTheAccountHasIt(String typed) {
        assertThatThrownBy(() -> NewAddress.parse(typed)).isInstanceOf(InvalidValue.class);
        assertThatThrownBy(() -> NewAddress.parseUnless(SampleAccounts.OWN, typed))
                .isInstanceOf(InvalidValue.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ana@xn--strae-oqa.example", "straße@example.org", "ana@münchen.example"})
    void everyOtherSpellingIsTaken(String typed) {
        assertThat(NewAddress.parse(typed)).hasToString(typed);
    }

    @Test
    void aStoredAddressCanBeSentBack() {
        EmailAddress stored = EmailAddress.parse("ana@straße.example");

        assertThat(NewAddress.parseUnless(stored, "ana@straße.example")).isSameAs(stored);
    }
}
