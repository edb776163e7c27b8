package dev.portero.adapters.smtp;

import static java.util.Objects.requireNonNullElse;

import dev.portero.application.mail.Delivery;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

/** Reads a failed attempt: only a 5xx reply to the recipient or to the message itself is final. */
final class SmtpFailures {
    /** "Authenticate first" is the operator's to mend, and the mail can wait for that. */
    private static final int AUTHENTICATION_REQUIRED = 530;

    /** RFC 5321, 4.5.3.1.10: old servers say this for a passing limit. */
    private static final int TOO_MANY_RECIPIENTS = 552;

    private SmtpFailures() {}

    static Delivery read(MessagingException failure) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            chain.add(cause);
        }
        String reason = chain.stream().map(SmtpFailures::describe).distinct().collect(Collectors.joining(": "))
                + chain.stream()
                        .map(SmtpFailures::hint)
                        .filter(hint -> !hint.isEmpty())
                        .findFirst()
                        .orElse("");
        return chain.stream().anyMatch(SmtpFailures::isFinal)
                ? new Delivery.Refused(reason)
                : new Delivery.Deferred(reason);
    }

    private static boolean isFinal(Throwable failure) {
        int reply = switch (failure) {
            case SMTPAddressFailedException recipient
            when recipient.getReturnCode() != TOO_MANY_RECIPIENTS -> recipient.getReturnCode();
            case SMTPSendFailedException message
            when !message.getCommand().startsWith("MAIL") -> message.getReturnCode();
            default -> 0;
        };
        return reply >= 500 && reply != AUTHENTICATION_REQUIRED;
    }

    private static String describe(Throwable failure) {
        String message =
                requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName());
        return (failure instanceof UnknownHostException ? "unknown host " : "")
                + message.replaceAll("\\p{Cntrl}+", " ").strip();
    }

    private static String hint(Throwable failure) {
        return switch (failure) {
            case AuthenticationFailedException refused ->
                " (authentication failed: check mail.smtp.username and mail.smtp.password)";
            case SSLException tls -> " (TLS failed: check mail.smtp.security, and that the JVM trusts the certificate)";
            case SocketTimeoutException silence ->
                " (no answer: check mail.smtp.port, and that mail.smtp.security fits it)";
            case ConnectException closed -> " (check mail.smtp.host and mail.smtp.port)";
            default -> "";
        };
    }
}
