package dev.portero.adapters.http.v1.shared;

import dev.portero.adapters.http.wire.Route;
import dev.portero.application.limit.Captcha;
import dev.portero.domain.value.Secret;
import java.util.Optional;

/** Puts a CAPTCHA before each open route that mails an address of the client's choosing. */
public record CaptchaGuard(Optional<Captcha> captcha) {
    public Route guard(Route route) {
        if (captcha.isEmpty()
                || route.counted() != Route.Counted.EVERYTHING
                || !(route.handler() instanceof Route.Open open)) {
            return route;
        }
        return route.answeredBy(new Route.Open(request -> request.fields()
                        .verbatim("captcha")
                        .filter(answer -> captcha.get().accepts(new Secret(answer), request.client()))
                        .isPresent()
                ? open.answer().apply(request)
                : Problem.CAPTCHA_REQUIRED.reply(request)));
    }
}
