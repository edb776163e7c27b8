package dev.portero.adapters.http.v1.shared;

import static io.helidon.http.Method.POST;

import dev.portero.adapters.http.wire.Fault;
import dev.portero.adapters.http.wire.Faulted;
import dev.portero.adapters.http.wire.Reply;
import dev.portero.adapters.http.wire.Request;
import dev.portero.adapters.http.wire.Route;
import dev.portero.application.code.Verdict;
import dev.portero.application.feature.admin.AdminOutcome;
import dev.portero.application.feature.admin.Change;
import dev.portero.application.feature.factor.FactorResult;
import dev.portero.domain.account.Account;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.session.Client;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The results that several routes answer alike. */
public final class Outcomes {
    private Outcomes() {}

    public static Reply ofLink(Request request, Verdict verdict) {
        return switch (verdict) {
            case Verdict.Right right -> Reply.empty(204);
            case Verdict.Miss.EXPIRED -> Problem.TOKEN_EXPIRED.reply(request);
            case Verdict.Miss.WRONG, Verdict.Miss.NONE_LIVE -> Problem.INVALID_TOKEN.reply(request);
        };
    }

    public static Reply ofChange(Request request, AdminOutcome change, Function<Account, Reply> done) {
        return switch (change) {
            case Change.Done(Account account) -> done.apply(account);
            case Change.Refused.NOT_FOUND -> throw new Faulted(Fault.NOT_FOUND);
            case AdminOutcome.TooManyMails(Duration wait) -> V1Errors.tooManyMails(request, wait);
            case AdminOutcome.AddressTaken taken -> Problem.EMAIL_TAKEN.reply(request);
            case Change.Refused.LAST_ADMINISTRATOR -> Problem.LAST_ADMINISTRATOR.reply(request);
        };
    }

    /** Takes an address and says nothing of what came of it. */
    public static Route mailing(String path, BiConsumer<EmailAddress, Client> action) {
        return Route.open(POST, path, request -> {
                    action.accept(request.fields().email("email").get(), request.client());
                    return Reply.empty(202);
                })
                .mailing();
    }

    public static <T> Reply ofFactor(Request request, FactorResult<T> result, Function<T, Reply> done) {
        return switch (result) {
            case FactorResult.Done<T>(T value) -> done.apply(value);
            case FactorResult.Failed<T>(FactorResult.Reason reason) ->
                switch (reason) {
                    case WEAK_SESSION -> Problem.V1_SESSION_REQUIRED.reply(request);
                    case NOT_CONFIRMED -> Problem.FACTOR_NOT_CONFIRMED.reply(request);
                    case SETUP_EXPIRED -> Problem.SETUP_EXPIRED.reply(request);
                    case TOO_MANY_PASSKEYS -> Problem.TOO_MANY_PASSKEYS.reply(request);
                    case NOT_FOUND -> throw new Faulted(Fault.NOT_FOUND);
                };
        };
    }
}
