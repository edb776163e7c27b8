package dev.portero.adapters.http.oidc;

import com.nimbusds.oauth2.sdk.AuthorizationRequest;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.OAuth2Error;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.ResponseMode;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.openid.connect.sdk.OIDCError;
import com.nimbusds.openid.connect.sdk.Prompt;
import dev.portero.application.feature.oidc.Authorize;
import dev.portero.domain.client.Scope;
import dev.portero.domain.code.CodeChallenge;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads an authorization request whose client and redirect URI are known to be good. */
final class AuthorizationMessage {
    private static final List<String> UNDERSTOOD = List.of(
            "response_type",
            "response_mode",
            "scope",
            "state",
            "nonce",
            "code_challenge",
            "code_challenge_method",
            "prompt",
            "max_age",
            "id_token_hint",
            "login_hint",
            "ui_locales");

    private AuthorizationMessage() {}

    /** The exception holds the error for the client. */
    static Authorize.Ask read(Parameters parameters) throws ParseException {
        require(
                parameters.find("request").isEmpty(),
                OAuth2Error.REQUEST_NOT_SUPPORTED,
                "Send the parameters themselves.");
        require(
                parameters.find("request_uri").isEmpty(),
                OAuth2Error.REQUEST_URI_NOT_SUPPORTED,
                "Send the parameters themselves.");
        require(
                parameters.find("registration").isEmpty(),
                OIDCError.REGISTRATION_NOT_SUPPORTED,
                "An administrator registers clients.");
        Optional<String> repeated = parameters.repeated(UNDERSTOOD);
        require(repeated.isEmpty(), OAuth2Error.INVALID_REQUEST, repeated.orElse("") + " is there twice.");

        AuthorizationRequest request = AuthorizationRequest.parse(parameters.only(
                "client_id", "response_type", "response_mode", "code_challenge", "code_challenge_method", "prompt"));
        require(
                ResponseType.CODE.equals(request.getResponseType()),
                OAuth2Error.UNSUPPORTED_RESPONSE_TYPE,
                "response_type must be code.");
        require(
                ResponseMode.QUERY.equals(request.impliedResponseMode()),
                OAuth2Error.INVALID_REQUEST,
                "response_mode must be query.");
        Optional<CodeChallenge> challenge = parameters.find("code_challenge").flatMap(CodeChallenge::parse);
        require(
                parameters.only("code_challenge", "code_challenge_method").isEmpty()
                        || (challenge.isPresent() && CodeChallengeMethod.S256.equals(request.getCodeChallengeMethod())),
                OAuth2Error.INVALID_REQUEST,
                "PKCE takes code_challenge_method=S256 and a code_challenge of 43 characters.");
        Optional<String> maxAge = parameters.find("max_age");
        require(
                maxAge.stream().allMatch(seconds -> seconds.matches("\\d{1,12}")),
                OAuth2Error.INVALID_REQUEST,
                "max_age must be a number of seconds.");
        return new Authorize.Ask(
                Scope.parse(parameters.find("scope").orElse("")),
                parameters.orNull("nonce"),
                challenge.orElse(null),
                prompts(request.getPrompt()),
                maxAge.map(Long::parseLong).map(Duration::ofSeconds).orElse(null),
                parameters.secret("id_token_hint"),
                parameters.orNull("login_hint"),
                parameters.language().orElse(null));
    }

    /** A browser has one account here, so to choose another is to sign in. */
    private static Set<Authorize.Prompt> prompts(@Nullable Prompt prompt) {
        return (prompt == null ? Stream.<Prompt.Type>empty() : prompt.stream())
                .map(type -> switch (type) {
                    case NONE -> Authorize.Prompt.NONE;
                    case CONSENT -> Authorize.Prompt.CONSENT;
                    case LOGIN, SELECT_ACCOUNT, CREATE -> Authorize.Prompt.LOGIN;
                })
                .collect(Collectors.toSet());
    }

    private static void require(boolean holds, ErrorObject error, String description) throws ParseException {
        if (!holds) {
            throw new ParseException(description, error.setDescription(description));
        }
    }
}
