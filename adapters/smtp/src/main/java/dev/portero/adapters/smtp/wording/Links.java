package dev.portero.adapters.smtp.wording;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.application.mail.Mail;
import dev.portero.application.mail.Topic;
import dev.portero.domain.value.Secret;
import java.net.URLEncoder;

/**
 * The links in mail. They come from the configuration, never from a request.
 *
 * @param ownPagesUrl the base for the links that a compatible API's frontend has no page for
 */
public record Links(String frontendUrl, String ownPagesUrl) {

    String to(Mail mail, Secret token) {
        String query = "?token=" + token.reveal();
        String withAddress = query + "&email=" + URLEncoder.encode(mail.to().toString(), UTF_8);
        return (mail.topic() == Topic.RESET_PASSWORD_BY_LINK || mail.topic() == Topic.CONFIRM_RECOVERY_ADDRESS
                        ? ownPagesUrl
                        : frontendUrl)
                + switch (mail.topic()) {
                    case VERIFY_ADDRESS, SIGN_UP_CONTESTED -> "/verify-email" + query;
                    case INVITATION -> "/confirm-account" + query;
                    case RESET_PASSWORD, RESET_PASSWORD_BY_LINK, NEW_PASSWORD_REQUIRED ->
                        "/recover-password" + withAddress;
                    case CHANGE_ADDRESS -> "/confirm-email" + withAddress;
                    case CONFIRM_RECOVERY_ADDRESS -> "/confirm-recovery-email" + query;
                    case PASSWORDLESS -> "/sign-in" + query;
                    default -> throw new IllegalArgumentException(mail.topic() + " has no page to link to");
                };
    }
}
