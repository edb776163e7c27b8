package dev.portero.domain.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailboxTest {
    @ParameterizedTest
    @CsvSource({
        "ana@example.org,             ana@example.org,    false",
        "Ana+7+x@example.org,         ana@example.org,    true",
        "ana.ruiz@example.org,        ana.ruiz@example.org, false",
        "+34600@example.org,          +34600@example.org, false",
        "a.na+x@googlemail.com,       ana@gmail.com,      true",
        "ana+x@münchen.example,       ana@xn--mnchen-3ya.example, true"
    })
    void spellingsOfOneInboxAreOneMailbox(String typed, String name, boolean alias) {
        EmailAddress address = EmailAddress.parse(typed);

        assertThat(Mailbox.of(address).name()).isEqualTo(name);
        assertThat(Mailbox.isAlias(address)).isEqualTo(alias);
    }
}
