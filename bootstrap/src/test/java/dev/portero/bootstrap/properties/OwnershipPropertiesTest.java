package dev.portero.bootstrap.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.adapters.provider.ProviderType;
import dev.portero.application.contract.Samples;
import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Campus;
import dev.portero.bootstrap.harness.Deployment;
import dev.portero.bootstrap.harness.Http;
import dev.portero.bootstrap.harness.Imports;
import dev.portero.bootstrap.harness.Mailbox;
import dev.portero.bootstrap.harness.RelyingApp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import net.jqwik.api.statistics.Statistics;

/** Several parties act on one address. Its owner opens links whether or not they asked for them. */
class OwnershipPropertiesTest {
    enum Verb {
        STRANGER_SIGNS_UP,
        STRANGER_CLAIMS_AT_A_PROVIDER,
        STRANGER_IS_IMPORTED,
        TOKEN_IS_COPIED,
        PASSWORD_LEAKS,
        OWNER_SIGNS_UP,
        OWNER_OPENS_THE_LINK,
        OWNER_OPENS_AN_UNASKED_LINK,
        OWNER_CONFIRMS_A_STRANGERS_MOVE,
        OWNER_RESETS,
        OWNER_COMES_BY_A_PROVIDER,
        OWNER_COMES_BY_A_MAILED_LINK,
        OWNER_IS_IMPORTED,
        OWNER_ADDS_WAYS_IN,
        OWNER_TRUSTS_A_DEVICE,
        BLOCK,
        VOID_THE_PASSWORD,
        RESET_FACTORS,
        MOVE,
        DELETE,
        SWEEP,
        YEARS_PASS
    }

    record Step(Verb verb, int choice) {}

    private static final String IMPORTED_PASSWORD = "tiza-verde-4817";
    private static Deployment deployment;
    private static Campus campus;
    private static RelyingApp app;
    private static RelyingApp service;
    private static Http http;
    private static Http admin;

    private Ways ways;
    private Party owner;
    private Party stranger;
    private Party intruder;
    private String who;
    private String password;
    private boolean ownerSignedUp;
    private boolean imported;

    /** The passwords that strangers chose for this address. */
    private List<String> strangersPasswords;

    @BeforeContainer
    static void deploy() throws IOException {
        deployment = new Deployment(
                Files.createTempDirectory(Path.of("target"), "properties"),
                "lockout.attempts",
                "1000000",
                "policy.unverified-ttl",
                "10m",
                "v1.trust-device",
                "30d",
                "policy.passwordless",
                "true",
                "v1.access-ttl",
                "7d");
        campus = new Campus(deployment, "campus", ProviderType.OIDC);
        http = deployment.start().http();
        app = RelyingApp.register(deployment, http);
        service = RelyingApp.register(deployment, http, "--service", "--role", "admin");
        signInAsAdministrator();
    }

    private static void signInAsAdministrator() {
        admin = http.bearer(service.ownToken().text("access_token"));
    }

    @AfterContainer
    static void undeploy() {
        campus.close();
        deployment.close();
    }

    /** Most verbs need an account that the owner is in, so each history has a beginning in which the address is contested. */
    @Provide
    Arbitrary<List<Step>> histories() {
        Arbitrary<Verb> claims = Arbitraries.of(
                Verb.STRANGER_SIGNS_UP,
                Verb.STRANGER_SIGNS_UP,
                Verb.OWNER_SIGNS_UP,
                Verb.OWNER_SIGNS_UP,
                Verb.STRANGER_IS_IMPORTED,
                Verb.STRANGER_CLAIMS_AT_A_PROVIDER,
                Verb.OWNER_IS_IMPORTED,
                Verb.SWEEP);
        Arbitrary<Verb> proofs = Arbitraries.of(
                Verb.OWNER_OPENS_THE_LINK,
                Verb.OWNER_OPENS_THE_LINK,
                Verb.OWNER_OPENS_AN_UNASKED_LINK,
                Verb.OWNER_OPENS_AN_UNASKED_LINK,
                Verb.OWNER_CONFIRMS_A_STRANGERS_MOVE,
                Verb.OWNER_RESETS,
                Verb.OWNER_COMES_BY_A_PROVIDER);
        Arbitrary<Verb> later = Arbitraries.oneOf(
                Arbitraries.of(Verb.class),
                Arbitraries.of(
                        Verb.PASSWORD_LEAKS,
                        Verb.TOKEN_IS_COPIED,
                        Verb.OWNER_RESETS,
                        Verb.OWNER_ADDS_WAYS_IN,
                        Verb.OWNER_COMES_BY_A_PROVIDER,
                        Verb.OWNER_COMES_BY_A_MAILED_LINK,
                        Verb.YEARS_PASS,
                        Verb.BLOCK));
        return Combinators.combine(steps(claims, 2, 4), steps(proofs, 1, 1), steps(later, 4, 9))
                .as((first, second, third) ->
                        Stream.of(first, second, third).flatMap(List::stream).toList());
    }

    private static Arbitrary<List<Step>> steps(Arbitrary<Verb> verbs, int least, int most) {
        return Combinators.combine(verbs, Arbitraries.of(0, 1, 2))
                .as(Step::new)
                .list()
                .ofMinSize(least)
                .ofMaxSize(most);
    }

    @Property(
            seed = "4817",
            tries = 40,
            shrinking = ShrinkingMode.OFF,
            edgeCases = EdgeCasesMode.NONE,
            afterFailure = AfterFailureMode.PREVIOUS_SEED)
    void onlyTheOwnerEndsUpInAndABlockResetOrDeletionLeavesNothingAlive(@ForAll("histories") List<Step> history) {
        ways = new Ways();
        owner = party(Ways.Holder.OWNER);
        stranger = party(Ways.Holder.STRANGER);
        intruder = party(Ways.Holder.INTRUDER);
        who = Samples.address().toString();
        password = newPassword();
        ownerSignedUp = false;
        imported = false;
        strangersPasswords = new ArrayList<>();
        for (Step step : history) {
            take(step);
            ways.checkStrangers();
        }
        ways.checkAll();
        if (account().isPresent()) {
            Stream.of("approve", "reset-factors").forEach(this::administer);
            reset();
            assertThat(ownersSession()).as("the owner can get in").isPresent();
        }
        Statistics.label("kind")
                .coverage(seen -> Stream.of(Ways.Kind.values())
                        .forEach(kind -> seen.check(kind).count(times -> times > 0)));
    }

    private Party party(Ways.Holder holder) {
        return new Party(holder, ways, deployment, campus, app, () -> who);
    }

    private static String newPassword() {
        return "clave-" + Samples.unique();
    }

    private void take(Step step) {
        int choice = step.choice();
        switch (step.verb()) {
            case STRANGER_SIGNS_UP -> strangerSignsUp(choice);
            case STRANGER_CLAIMS_AT_A_PROVIDER -> {
                Map<String, Object> person = campus.person(who, "email_verified", choice == 0 ? null : false);
                ways.add(Ways.Holder.STRANGER, Ways.Kind.IDENTITY, () -> stranger.getsIn(campus.signIn(person)));
            }
            case STRANGER_IS_IMPORTED -> {
                if (importRow("")) {
                    stranger.holdPassword(IMPORTED_PASSWORD);
                    strangersPasswords.add(IMPORTED_PASSWORD);
                }
            }
            case TOKEN_IS_COPIED -> copyAToken(choice);
            case PASSWORD_LEAKS -> intrude(choice);
            case OWNER_SIGNS_UP -> {
                signUp(choice, password, Samples.address().toString());
                ownerSignedUp = true;
            }
            case OWNER_OPENS_THE_LINK -> openTheLink();
            case OWNER_RESETS -> reset();
            case OWNER_OPENS_AN_UNASKED_LINK -> openAnUnaskedLink(choice);
            case OWNER_CONFIRMS_A_STRANGERS_MOVE -> confirmAStrangersMove(choice);
            case OWNER_COMES_BY_A_PROVIDER -> comeByMailbox(campus.signIn(campus.person(who)));
            case OWNER_COMES_BY_A_MAILED_LINK -> {
                http.post("/v1/sessions/email/request", "email", who).is(202);
                owner.mailed(who, "/sign-in\\?token=(\\w+)")
                        .ifPresent(link -> comeByMailbox(http.post("/v1/sessions/email", "token", link)));
            }
            case YEARS_PASS -> {
                deployment.clock.advance(Duration.ofDays(1000));
                deployment.sweep();
                signInAsAdministrator();
                ownerSignedUp &= account().isPresent();
            }
            case OWNER_IS_IMPORTED -> {
                if (importRow("2024-03-04 09:00:00")) {
                    password = IMPORTED_PASSWORD;
                }
            }
            case OWNER_ADDS_WAYS_IN ->
                ownersSession().ifPresent(user -> {
                    owner.holdPassword(password);
                    owner.addWaysIn(user, password);
                    owner.useAClient(user);
                });
            case OWNER_TRUSTS_A_DEVICE ->
                ownersSession().ifPresent(user -> {
                    user.put("/v1/me/email-factor", "password", password);
                    ownersSession();
                });
            case BLOCK -> {
                if (administer("block")) {
                    ways.blocked();
                    administer("unblock");
                    ways.checkAll();
                }
            }
            case VOID_THE_PASSWORD -> {
                if (administer("require-new-password")) {
                    everythingEnds();
                }
            }
            case RESET_FACTORS -> administer("reset-factors");
            case MOVE -> move();
            case DELETE ->
                account().ifPresent(path -> {
                    admin.send("DELETE", path).is(204);
                    ownerSignedUp = false;
                    everythingEnds();
                });
            case SWEEP -> {
                deployment.clock.advance(Duration.ofMinutes(16));
                deployment.sweep();
                ownerSignedUp &= account().isPresent();
            }
        }
    }

    private void signUp(int api, String chosen, String recovery) {
        switch (api) {
            case 0 -> http.post("/v1/accounts", "email", who, "password", chosen, "name", "Ana");
            case 1 ->
                http.post(
                        "register",
                        "nombres",
                        "Ana",
                        "apellidos",
                        "Ruiz",
                        "email",
                        who,
                        "secure_email",
                        recovery,
                        "password",
                        chosen,
                        "password_confirmation",
                        chosen);
            default ->
                http.post(
                        "register", "correo", who, "password", chosen, "nombre", "Ana", "matricula", Samples.unique());
        }
    }

    private void strangerSignsUp(int api) {
        String chosen = newPassword();
        String recovery = Samples.address().toString();
        signUp(api, chosen, recovery);
        stranger.holdPassword(chosen);
        strangersPasswords.add(chosen);
        stranger.holdRecoveryAddress(recovery);
    }

    /** Once in a history, since every row has the same password. An import replaces the owner's sign-up too. */
    private boolean importRow(String verifiedAt) {
        if (imported) {
            return false;
        }
        imported = true;
        Optional<String> before = account();
        try {
            Path file = Files.writeString(
                    deployment.folder.resolve("row.csv"),
                    "email,name,password,email_verified_at\n"
                            + String.join(",", who, "Ana", Imports.BCRYPT, verifiedAt));
            deployment.command("", "user", "import", file.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        boolean stored = !account().equals(before);
        ownerSignedUp &= !stored;
        return stored;
    }

    private void openTheLink() {
        if (ownerSignedUp) {
            http.post("/v1/accounts/resend-verification", "email", who);
            owner.mailed(who, "/verify-email\\?token=(\\w+)")
                    .filter(link -> http.post("/v1/accounts/verify", "token", link)
                            .body()
                            .contains("password_required"))
                    .ifPresent(link -> http.post("/v1/accounts/claim", "token", link, "password", password)
                            .is(204));
        }
    }

    private void comeByMailbox(Answer answer) {
        if (answer.status() == 201) {
            owner.holdSession(answer.text("access_token"));
            assertThat(strangersPasswords)
                    .as("passwords that open the account which the owner is in")
                    .noneMatch(chosen -> stranger.getsIn(stranger.signIn(chosen, null)));
        }
    }

    /** On Portero's page, which sends a proof, or on a frontend that sends the link alone. */
    private void openAnUnaskedLink(int choice) {
        http.post("/v1/accounts/resend-verification", "email", who);
        owner.mailed(who, "/verify-email\\?token=(\\w+)")
                .filter(link -> !ownerSignedUp)
                .ifPresent(link -> {
                    if (choice == 0) {
                        http.post("/v1/accounts/verify", "token", link, "code_verifier", "the owner's")
                                .is(422);
                        http.post("/v1/accounts/claim", "token", link, "password", password);
                    } else if (ownersBrowser()
                                    .post("/v1/accounts/verify", "token", link)
                                    .status()
                            == 204) {
                        ways.strangersGetIn();
                    }
                });
    }

    private void confirmAStrangersMove(int choice) {
        String own = Samples.address().toString();
        String chosen = newPassword();
        http.post("/v1/accounts", "email", own, "password", chosen, "name", "Mallory")
                .is(202);
        http.post("/v1/accounts/verify", "token", deployment.mail.token(own, "verify-email"))
                .is(204);
        Http user = http.bearer(
                http.post("/v1/sessions", "email", own, "password", chosen).text("access_token"));
        String recovery = Samples.address().toString();
        user.put("/v1/me/recovery-email", "email", recovery, "password", chosen).is(204);
        user.post("/v1/me/email", "email", who, "password", chosen).is(202);
        owner.mailed(who, "/confirm-email\\?token=(\\w+)").ifPresent(link -> {
            Answer answer = ownersBrowser()
                    .post(
                            "/v1/accounts/confirm-email",
                            "token",
                            link,
                            "code_verifier",
                            choice == 0 ? "the owner's" : null);
            if (answer.status() == 204) {
                assertThat(choice).as("a move with a wrong proof").isNotZero();
                ownerSignedUp = false;
                strangersPasswords.add(chosen);
                intruder.holdPassword(chosen);
                intruder.holdRecoveryAddress(recovery);
            }
        });
    }

    private Http ownersBrowser() {
        return http.with("User-Agent", "the owner's browser");
    }

    private void reset() {
        String next = newPassword();
        http.post("/v1/password-resets", "email", who).is(202);
        owner.mailed(who, "/recover-password\\?token=(\\w+)")
                .filter(link -> http.post("/v1/password-resets/confirm", "token", link, "password", next)
                                .status()
                        == 204)
                .ifPresent(link -> {
                    everythingEnds();
                    password = next;
                });
    }

    private void everythingEnds() {
        password = newPassword();
        ways.resetOrDeleted();
        ways.checkAll();
        // Past the limit on mails.
        deployment.clock.advance(Duration.ofMinutes(15));
    }

    private Optional<Http> ownersSession() {
        Answer answer = owner.signIn(password, null);
        if (answer.status() == 200 && answer.text("methods/0").equals("email")) {
            answer = http.post(
                    "/v1/sessions/challenge",
                    "challenge",
                    answer.text("challenge"),
                    "method",
                    "email",
                    "code",
                    owner.mailed(who, Mailbox.DIGITS).orElseThrow(),
                    "trust_device",
                    true);
            if (answer.status() == 201) {
                String device = answer.text("device_token");
                ways.addWorking(Ways.Holder.OWNER, Ways.Kind.DEVICE, () -> {
                    Answer again = owner.signIn(password, device);
                    return again.status() == 201
                            && again.at("user/second_factor/email").asBoolean();
                });
            }
        }
        if (answer.status() != 201) {
            return Optional.empty();
        }
        owner.holdSession(answer.text("access_token"));
        return Optional.of(http.bearer(answer.text("access_token")));
    }

    /** Of /v1 or the JWT API. A UniMaps token is proof enough, by its contract. */
    private void copyAToken(int choice) {
        Answer signedIn = http.post(choice == 0 ? "/login" : "/v1/sessions", "email", who, "password", password);
        if (signedIn.json().has("access_token")) {
            owner.holdSession(signedIn.text("access_token"));
            stranger.addWaysIn(http.bearer(signedIn.text("access_token")), null);
        }
    }

    private void intrude(int choice) {
        Answer signedIn = intruder.signIn(password, null);
        if (signedIn.status() == 201) {
            Http user = http.bearer(signedIn.text("access_token"));
            intruder.holdPassword(password);
            intruder.holdSession(signedIn.text("access_token"));
            intruder.addWaysIn(user, password);
            if (choice == 0) {
                intruder.addPasskey(user, password);
            }
            intruder.useAClient(user);
        }
    }

    /** To another mailbox of the same owner, who never signed up with that one. */
    private void move() {
        String next = Samples.address().toString();
        account().ifPresent(path -> {
            admin.send("PATCH", path, "email", next).is(200);
            who = next;
        });
    }

    private boolean administer(String verb) {
        return account().map(path -> admin.post(path + "/" + verb).is(200)).isPresent();
    }

    private Optional<String> account() {
        return deployment.query("SELECT id FROM accounts WHERE email = '" + who + "'").stream()
                .findFirst()
                .map(id -> "/v1/admin/users/" + id);
    }
}
