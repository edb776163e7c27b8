package dev.portero.bootstrap.oidc;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.token.BearerAccessToken;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.AccessTokenValidator;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.RelyingApp;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The behaviours that the OpenID Foundation's Basic OP and Config OP plans test. Each comment names its modules, without "oidcc-". */
class BasicPlanTest extends OidcEndToEnd {
    private JsonNode idToken(Answer tokens) {
        return claims(tokens.text("id_token"));
    }

    private JsonNode again(Object... more) {
        return idToken(
                wiki.redeem(query(wiki.authorize(browser, more)).get("code")).is(200));
    }

    // discovery-endpoint-verification
    @Test
    void discoveryIsCompleteAndTheKeysArePublic() throws Exception {
        Answer document = http.get("/.well-known/openid-configuration")
                .is(200)
                .has("issuer", issuer())
                .has("request_uri_parameter_supported", false);
        assertThat(http.get("/.well-known/oauth-authorization-server").body()).isEqualTo(document.body());
        OIDCProviderMetadata metadata = OIDCProviderMetadata.parse(document.body());
        assertThat(metadata.getScopes().toStringList()).contains("openid");
        assertThat(metadata.getIDTokenJWSAlgs()).containsExactly(JWSAlgorithm.RS256);
        assertThat(JWKSet.parse(http.get(metadata.getJWKSetURI().getPath()).body())
                        .getKeys())
                .isNotEmpty()
                .allMatch(key -> !key.isPrivate() && key.getKeyID() != null);
    }

    // server, idtoken-signature, ensure-request-with-valid-pkce-succeeds, scope-all, userinfo-get.
    // idtoken-unsigned does not apply, since every token is signed.
    @Test
    void theCodeGivesAnIdTokenThatAnotherLibraryAccepts() throws Exception {
        after(Duration.between(deployment.clock.instant(), Instant.now()));
        String who = accountByUniMaps();
        Answer back = browser.open(
                session(who).post(wiki.waiting(browser) + "/approve").text("redirect_to"));
        assertThat(back.header("Location")).startsWith(RelyingApp.BACK + "?");
        assertThat(query(back))
                .containsOnlyKeys("code", "state", "iss")
                .containsEntry("state", "st ate&")
                .containsEntry("iss", issuer());
        Answer tokens = wiki.redeem(query(back).get("code"))
                .is(200)
                .has("token_type", "Bearer")
                .has("expires_in", 900)
                .has("scope", RelyingApp.EVERYTHING);
        assertThat(tokens.header("Cache-Control")).isEqualTo("no-store");
        IDTokenClaimsSet claims = new IDTokenValidator(
                        new Issuer(issuer()),
                        new ClientID(wiki.id()),
                        JWSAlgorithm.RS256,
                        JWKSet.parse(http.get("/oauth/jwks").body()))
                .validate(SignedJWT.parse(tokens.text("id_token")), new Nonce("n-1"));
        AccessTokenValidator.validate(
                new BearerAccessToken(tokens.text("access_token")), JWSAlgorithm.RS256, claims.getAccessTokenHash());
        assertThat(claims.toJSONObject())
                .containsEntry("sub", "" + idOf(who))
                .containsEntry("role", "user")
                .containsEntry("amr", List.of("pwd"))
                .containsKey("auth_time");
        wiki.userInfo(tokens)
                .is(200)
                .has("sub", "" + idOf(who))
                .has("email", who)
                .has("email_verified", true)
                .has("given_name", "María")
                .has("locale", "es");
    }

    // scope-profile, scope-email, scope-address, scope-phone, ensure-other-scope-order-succeeds
    @ParameterizedTest
    @CsvSource({
        "openid, sub role",
        "email openid, sub role email email_verified",
        "openid profile, sub role name given_name family_name locale updated_at",
        "openid address phone, sub role"
    })
    void eachScopeGivesItsClaimsAndNoOthers(String scope, String claims) {
        Answer tokens = wiki.tokens(session(accountByUniMaps()), "scope", scope)
                .hasOnly("", "access_token", "token_type", "expires_in", "scope", "id_token");
        wiki.userInfo(tokens).hasOnly("", claims.split(" "));
        assertThat(idToken(tokens).has("email")).isEqualTo(scope.contains("email"));
    }

    // userinfo-post-header, userinfo-post-body
    @Test
    void userInfoTakesAPostAndNoTokenInTheUrl() {
        String token = wiki.tokens(session(account())).text("access_token");
        assertThat(http.bearer(token).form("/oauth/userinfo").is(200).body())
                .isEqualTo(http.form("/oauth/userinfo", "access_token", token)
                        .is(200)
                        .body());
        assertThat(http.get("/oauth/userinfo?access_token=" + token).is(401).header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        assertThat(http.bearer("x").get("/oauth/userinfo").is(401).header("WWW-Authenticate"))
                .contains("invalid_token");
    }

    // display-page, display-popup, ensure-request-with-unknown-parameter-succeeds, claims-locales,
    // ensure-request-with-acr-values-succeeds, claims-essential
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "display|page",
                "display|popup",
                "extra|foobar",
                "claims_locales|se",
                "acr_values|1 2",
                "resource|not a URI",
                "claims|{\"userinfo\":{\"name\":{\"essential\":true}}}"
            })
    void whatItDoesNotUseIsIgnored(String name, String value) {
        wiki.userInfo(wiki.tokens(session(account()), name, value)).is(200).has("name", "María López");
    }

    // ensure-request-without-nonce-succeeds-for-code-flow, server-client-secret-post, ensure-post-request-succeeds
    @Test
    void aPostWithoutNonceStateOrPkceAndASecretInTheFormWork() {
        String id = query(browser.submit(
                        "/oauth/authorize",
                        wiki.request(
                                "nonce", null, "state", null, "code_challenge", null, "code_challenge_method", null)))
                .get("request");
        Map<String, String> back = query(browser.open(
                session(account()).post("/v1/authorizations/" + id + "/approve").text("redirect_to")));
        assertThat(back).containsOnlyKeys("code", "iss");
        Answer tokens = http.form(
                "/oauth/token",
                "grant_type",
                "authorization_code",
                "code",
                back.get("code"),
                "redirect_uri",
                RelyingApp.BACK,
                "client_id",
                wiki.id(),
                "client_secret",
                wiki.secret());
        assertThat(idToken(tokens.is(200)).has("nonce")).isFalse();
    }

    // login-hint, ui-locales
    @Test
    void theSignInPageLearnsTheHints() {
        http.get(wiki.waiting(
                        browser, "login_hint", "ana@example.org", "ui_locales", "se es-MX en", "scope", "email openid"))
                .is(200)
                .has("client/name", "Wiki")
                .has("scopes", List.of("openid", "email"))
                .has("login_hint", "ana@example.org")
                .has("language", "es")
                .has("fresh_sign_in", false)
                .has("consent", false);
    }

    // response-type-missing, unsigned-request-object-supported-correctly-or-rejected-as-unsupported,
    // request-uri-unsigned-supported-correctly-or-rejected-as-unsupported, prompt-none-not-logged-in
    @ParameterizedTest
    @CsvSource({
        "response_type, , invalid_request",
        "response_type, token, unsupported_response_type",
        "response_type, code id_token, unsupported_response_type",
        "request, e30.e30., request_not_supported",
        "request_uri, https://wiki.example.org/r, request_uri_not_supported",
        "registration, {}, registration_not_supported",
        "prompt, none, login_required",
        "prompt, none login, invalid_request",
        "prompt, ñ\", invalid_request",
        "max_age, -1, invalid_request",
        "response_mode, form_post, invalid_request",
        "code_challenge_method, plain, invalid_request",
        "code_challenge_method, , invalid_request",
        "code_challenge, short, invalid_request",
        "code_challenge, , invalid_request"
    })
    void anErrorGoesBackToTheClient(String name, String value, String error) {
        assertThat(query(wiki.authorize(browser, name, value)))
                .containsEntry("error", error)
                .containsEntry("state", "st ate&")
                .containsEntry("iss", issuer())
                .doesNotContainKey("code");
    }

    // ensure-registered-redirect-uri, ensure-request-object-with-redirect-uri
    @ParameterizedTest
    @CsvSource({
        "redirect_uri, https://wiki.example.org/back/more",
        "redirect_uri, https://wiki.example.org/back?x=<script>",
        "redirect_uri, ",
        "client_id, other",
        "client_id, "
    })
    void aBadClientOrUriGetsAPageAndNoRedirect(String name, String value) {
        Answer page = wiki.authorize(browser, name, value, "request", "e30.e30.", "ui_locales", "es")
                .is(400);
        assertThat(page.header("Location")).isNull();
        assertThat(page.body()).contains("no puede empezar").doesNotContain("<script");
        assertThat(page.header("Content-Security-Policy")).contains("frame-ancestors 'none'");
    }

    // prompt-none-logged-in, max-age-10000, id-token-hint
    @Test
    void aSecondRequestKeepsTheSubjectAndTheTimeOfTheSignIn() {
        Answer first = wiki.tokens(browser, session(account()));
        after(Duration.ofHours(1));
        assertThat(List.of(
                        again("prompt", "none"),
                        again("max_age", 10000),
                        again("prompt", "none", "id_token_hint", first.text("id_token"))))
                .allSatisfy(second -> {
                    assertThat(second.get("sub")).isEqualTo(idToken(first).get("sub"));
                    assertThat(second.get("auth_time")).isEqualTo(idToken(first).get("auth_time"));
                });
    }

    // prompt-login, max-age-1
    @ParameterizedTest
    @CsvSource({"prompt, login", "max_age, 1", "max_age, 0", "prompt, select_account"})
    void aNewSignInIsDemandedAndTheOldSessionCannotApprove(String name, String value) {
        String who = account();
        Http old = session(who);
        long first = idToken(wiki.tokens(browser, old)).get("auth_time").asLong();
        after(Duration.ofSeconds(2));
        String waiting = wiki.waiting(browser, name, value);
        http.get(waiting).has("fresh_sign_in", true);
        problem(old.post(waiting + "/approve"), 403, "sign_in_again");
        Http fresh = session(who);
        after(Duration.ofSeconds(20));
        Answer tokens =
                wiki.redeem(query(browser.open(fresh.post(waiting + "/approve").text("redirect_to")))
                        .get("code"));
        assertThat(idToken(tokens).get("auth_time").asLong()).isEqualTo(first + 2);
    }

    // codereuse, codereuse-30seconds
    @ParameterizedTest
    @ValueSource(ints = {0, 30, 600})
    void aReplayedCodeEndsWhatItGave(int seconds) {
        String code = wiki.code(browser, session(account()));
        Answer tokens = wiki.redeem(code).is(200);
        after(Duration.ofSeconds(seconds));
        wiki.userInfo(tokens).is(200);
        refused(wiki.redeem(code), 400, "invalid_grant");
        wiki.userInfo(tokens).is(401);
        refused(wiki.refresh(tokens), 400, "invalid_grant");
    }

    // refresh-token
    @Test
    void aRefreshKeepsTheIdentityAndWorksForItsOwnClientOnly() {
        Answer first = wiki.tokens(session(account()), "prompt", "consent");
        after(Duration.ofMinutes(20));
        wiki.userInfo(first).is(401);
        refused(client().refresh(first), 400, "invalid_grant");
        Answer second = wiki.refresh(first).is(200);
        assertThat(second.text("refresh_token")).isNotEqualTo(first.text("refresh_token"));
        assertThat(List.of("iss", "sub", "aud", "auth_time", "sid"))
                .allSatisfy(claim -> assertThat(idToken(second).required(claim))
                        .isEqualTo(idToken(first).required(claim)));
        assertThat(idToken(second).get("iat").asLong())
                .isEqualTo(idToken(first).get("iat").asLong() + 1200);
        wiki.userInfo(second).is(200);
    }
}
