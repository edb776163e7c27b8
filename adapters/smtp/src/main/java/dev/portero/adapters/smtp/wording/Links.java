package dev.portero.adapters.smtp.wording;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.application.mail.Mail;
import dev.portero.application.mail.Topic;
import dev.portero.domain.value.Secret;
import java.net.URLEncoder;

/**
 * The links in mail. They come from the configuration, never from a request.
 *
 * @param resetPageUrl the base for a reset link that stands in for a code, since a frontend that takes codes has no page for it
 */
public record Links(String frontendUrl, String resetPageUrl) {

    String to(Mail mail, Secret token) {
        String query = "?token=" + token.reveal();
        String withAddress = query + "&email=" + URLEncoder.encode(mail.to().toString(), UTF_8);
        return (mail.topic() == Topic.RESET_PASSWORD_BY_LINK ? resetPageUrl : frontendUrl)
                + switch (mail.topic()) {
                    case VERIFY_ADDRESS, SIGN_UP_CONTESTED -> "/verify-email" + query;
                    case INVITATION -> "/confirm-account" + query;
                    case RESET_PASSWORD, RESET_PASSWORD_BY_LINK, NEW_PASSWORD_REQUIRED ->
                        "/recover-password" + withAddress;
                    case CHANGE_ADDRESS -> "/confirm-email" + withAddress;
                    case PASSWORDLESS -> "/sign-in" + query;
                    default -> throw new IllegalArgumentException(mail.topic() + " has no page to link to");
                };
    }
}
