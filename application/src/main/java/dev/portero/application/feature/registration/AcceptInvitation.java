package dev.portero.application.feature.registration;

import dev.portero.application.code.PresentedSecret;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.recovery.SetPassword;
import dev.portero.domain.password.NewPassword;
import dev.portero.domain.session.Client;
import dev.portero.domain.value.Secret;
import java.util.function.UnaryOperator;

/** The invited person sets the first password, which also verifies the address. */
public final class AcceptInvitation {
    private final SetPassword setPassword;

    AcceptInvitation(SetPassword setPassword) {
        this.setPassword = setPassword;
    }

    public Verdict accept(Secret token, NewPassword password, Client client) {
        return setPassword.byMailedSecret(
                new PresentedSecret.ByToken(Invite.LINK, token),
                password,
                UnaryOperator.identity(),
                client,
                SetPassword.Occasion.HANDOVER);
    }
}
