package dev.portero.domain.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.domain.value.InvalidValue;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccountIdTest {
    @Test
    void isAWholeNumberThatJavaScriptReadsExactly() {
        assertThat(AccountId.parse("9007199254740991").value()).isEqualTo((1L << 53) - 1);
        assertThat(AccountId.parse("1").value()).isOne();
        assertThat(List.of("0", "9007199254740992", "1.0", ""))
                .allSatisfy(
                        text -> assertThatThrownBy(() -> AccountId.parse(text)).isInstanceOf(InvalidValue.class));
    }
}
