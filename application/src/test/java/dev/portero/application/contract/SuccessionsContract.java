package dev.portero.application.contract;

import static dev.portero.application.contract.Samples.LONG_AGO;
import static dev.portero.application.contract.Samples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.domain.session.Succession;
import dev.portero.domain.session.TokenId;
import org.junit.jupiter.api.Test;

public abstract class SuccessionsContract extends StoreContract {
    @Test
    void keepsOnePerTokenUntilItsGraceIsOver() {
        TokenId first = new TokenId(Samples.sessionId(), 0);
        Succession recent = new Succession(first.next(), LONG_AGO, NOW);
        run(() -> {
            stores().successions().add(new Succession(first, LONG_AGO, LONG_AGO));
            stores().successions().add(recent);
        });
        sweepLongAgo(stores().successions());
        assertThat(stores().successions().find(first)).isEmpty();
        assertThat(stores().successions().find(first.next())).contains(recent);
    }
}
