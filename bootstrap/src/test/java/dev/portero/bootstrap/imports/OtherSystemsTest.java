package dev.portero.bootstrap.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.portero.bootstrap.harness.Answer;
import dev.portero.bootstrap.harness.Http;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherSystemsTest extends Moving {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UniMaps          | ben uma mailed | unimaps.csv
            Laravel          | ben uma mailed | fortify.csv
            Laravel          | ben uma app    | fortify.csv --keys-file laravel-keys.txt
            Django           | ben uma app    | django.json --with django-plugins.jsonl
            Devise           | ben uma app    | devise.csv
            Keycloak         | ben uma app    | keycloak-realm.json
            Auth0            | ben uma mailed | auth0.ndjson
            Auth0            | ben uma mailed | auth0-profiles.ndjson --with auth0-hashes.ndjson
            Auth0            | ben uma mailed | auth0-hashes.ndjson --with auth0-profiles.ndjson
            Firebase         | ben uma        | firebase.json --keys-file firebase-keys.txt
            Firebase         | ben uma        | firebase.csv --keys-file firebase-keys.txt
            Supabase         | ben uma app    | supabase.sql
            Clerk            | uma app        | clerk.csv
            Better Auth      | ben uma mailed | better-auth.csv
            Better Auth      | ben uma mailed | better-auth.sql
            ASP.NET Identity | ben uma mailed | aspnet.csv
            ASP.NET Identity | ben uma app    | aspnet.csv --with aspnet-tokens.csv
            WordPress        | ben            | wordpress.csv --assume-verified
            WordPress        | ben app        | wordpress.sql --assume-verified
            """)
    void nobodyComesInWithLessProtection(String system, String has, String arguments) {
        String report = movedIn(arguments);

        boolean factor = has.contains("app") || has.contains("mailed");
        assertThat(report)
                .contains(
                        "System: " + system + ".",
                        "%d blocked, %d unverified, %d with a second factor"
                                .formatted(has.contains("ben") ? 1 : 0, has.contains("uma") ? 1 : 0, factor ? 1 : 0));
        Answer ana = signIn("ana")
                .is(201)
                .has("user/role", "user")
                .has("user/name", system.startsWith("ASP") ? "ana@example.org" : "Ana Núñez");
        if (!List.of("Clerk", "UniMaps", "ASP.NET Identity").contains(system)) {
            assertThat(ana.text("user/created_at")).startsWith("2024-03-04T09:00:00");
        }
        assertThat(deployment
                        .query("SELECT password_hash FROM accounts WHERE email = 'ana@example.org'")
                        .getFirst())
                .startsWith("$argon2id$");
        signIn("ana").is(201);
        Stream.of("ben", "uma")
                .filter(has::contains)
                .forEach(name -> signIn(name).is(403));
        if (has.contains("app")) {
            signInWithApp("tess", APP_SECRET).is(201);
        } else if (factor) {
            signIn("tess").is(200).has("methods/0", "email");
        }
        assertThat(report.contains("Given the mailed second factor"))
                .isEqualTo(has.contains("mailed") && !system.equals("UniMaps"));
        assertThat(movedIn(arguments)).startsWith("0 imported").doesNotContain("differ");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"django.json", "wordpress.sql", "better-auth.sql", "firebase.csv --keys-file firebase-keys.txt"})
    void anAdministratorIsReportedAndPromotedOnlyOnRequest(String arguments) {
        assertThat(movedIn(arguments + " --dry-run")).contains("ana@example.org was an administrator");
        assertThat(movedIn(arguments + " --promote-admins")).contains("ana@example.org comes in as an administrator");
        assertThat(deployment.query("SELECT email FROM accounts WHERE role = 'admin'"))
                .containsExactly("ana@example.org");
    }

    @Test
    void aHashNeverGoesToAnotherProfileWithItsAddress() {
        assertThat(movedIn("auth0-profiles.ndjson --with auth0-hashes.ndjson"))
                .contains("1 without a password", "belong to no user who was read: 1");
        signIn("gus").is(401);
    }

    @Test
    void aPasswordThatWasLinkedToASocialAccountComesAlong() throws IOException {
        String profile = """
                {"user_id":"google-oauth2|42","email":"ana@example.org","email_verified":true,"identities":[\
                {"provider":"google-oauth2","user_id":"42"},{"provider":"auth0","user_id":"65e58d100000000000000001"}]}
                """;

        assertThat(movedIn(file(profile) + " --with auth0-hashes.ndjson")).contains("0 without a password");
        signIn("ana").is(201).has("user/external_id", "google-oauth2|42");
    }

    @Test
    void anIdThatIsNoNumberShowsWhereverTheAccountDoes() throws IOException {
        String id = "auth0|65e58d100000000000000001";
        movedIn("auth0.ndjson");
        deployment.command("", "user", "set", "ana@example.org", "--role", "admin");
        Http ana = deployment
                .http()
                .bearer(signIn("ana").has("user/external_id", id).text("access_token"));

        ana.send("PATCH", "/v1/me", "name", "Ana N.").is(200);

        String token = signIn("ana").text("access_token");
        assertThat(new String(Base64.getUrlDecoder().decode(token.split("\\.", -1)[1]), UTF_8))
                .contains("\"external_id\":\"" + id + '"');
        ana.get("/v1/admin/users?q=" + URLEncoder.encode(id, UTF_8)).has("users/0/external_id", id);
        assertThat(moveIn(file("id,email\n" + id + ",other@example.org\n")).err())
                .contains("the external id " + id + " belongs to account");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auth0", "firebase", "wordpress", "django"})
    void aMappedSecretCountsInEverySystem(String system) throws IOException {
        assertThat(movedIn(file("email,seed\ntess@example.org," + APP_SECRET + "\n")
                        + " --map seed=totp_secret --system " + system))
                .contains("1 with a second factor")
                .doesNotContain("Given the mailed");
    }

    @Test
    void keycloaksPasswordIsFoundHoweverItsTypeIsSpelt() throws IOException {
        String realm = Files.readString(Path.of("src/test/resources/imports/keycloak-realm.json"));
        assertThat(movedIn(file(realm.replace("\"type\": \"password\"", "\"type\": \"Password \""))))
                .contains("1 with a second factor, 0 without a password");
    }

    @Test
    void aSignUpTakesNoAppFromAnUnverifiedImport() throws IOException {
        movedIn(file("email,password,seed\ntess@example.org,HASH," + APP_SECRET + "\n") + " --map seed=totp_secret");
        Http http = deployment.http();

        http.post("/v1/accounts", "email", "tess@example.org", "name", "Stranger", "password", "nube-lenta-9052")
                .is(202);
        http.post(
                "/v1/accounts/claim",
                "token",
                deployment.mail.token("tess@example.org", "verify-email"),
                "password",
                OLD_PASSWORD);

        signInWithApp("tess", APP_SECRET).is(201);
    }

    @Test
    void aBanEndsWhenItWouldHaveEnded() throws IOException {
        Instant end = deployment.clock.instant().plus(Duration.ofDays(3));
        movedIn(file("email,password,banned_until\nben@example.org,HASH," + end + "\neva@example.org,HASH," + end
                        + "\n")
                + " --assume-verified");
        deployment.command("", "user", "block", "eva@example.org");
        signIn("ben").is(403);

        deployment.clock.advance(Duration.ofDays(3));

        signIn("eva").is(403);
        assertThat(deployment.command("", "user", "export", "--format", "jsonl").out())
                .containsOnlyOnce("\"blocked\":true");
        deployment.sweep();
        assertThat(deployment.query("SELECT email FROM accounts WHERE blocked = 1"))
                .containsExactly("eva@example.org");
        assertThat(deployment.query("SELECT detail FROM audit_log WHERE action = 'UNBLOCKED'"))
                .containsExactly("the block ran out");
        signIn("ben").is(201);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JBSWY3DPEHPK3PXP", "gezdgnbvgy3tqojqgezdgnbvgy"})
    void aShorterSecretWorksToo(String secret) throws IOException {
        movedIn(file("email,password,seed\ntess@example.org,HASH," + secret + "\n")
                + " --assume-verified --map seed=totp_secret");
        signInWithApp("tess", secret.toUpperCase(Locale.ROOT) + "=".repeat(-secret.length() & 7))
                .is(201);
    }
}
