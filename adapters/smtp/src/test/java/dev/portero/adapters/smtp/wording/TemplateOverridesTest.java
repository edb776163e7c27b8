package dev.portero.adapters.smtp.wording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.portero.application.mail.Letter;
import dev.portero.application.mail.Mail;
import dev.portero.application.mail.Topic;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.code.Shape;
import dev.portero.domain.value.Secret;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateOverridesTest {
    private static final Mail CODE = new Mail(
            Topic.SIGN_IN,
            EmailAddress.parse("ana@example.org"),
            Language.ENGLISH,
            new Mail.Enclosure(new Secret("123456"), Shape.SIX_DIGITS, Duration.ofMinutes(10)));

    @TempDir
    Path folder;

    @Test
    void replacesALayoutWholeAndPhrasesOneByOne() throws IOException {
        Files.writeString(folder.resolve("layout.html"), "<main>{{body}} {{code}}{{link}}</main>");
        Files.writeString(folder.resolve("en.properties"), "\uFEFFsign_in.subject=¡Hi from {product}!");
        Letter letter = writer(folder).write(CODE);
        assertThat(letter.subject()).isEqualTo("¡Hi from Campus!");
        assertThat(letter.html()).startsWith("<main>Your password").endsWith("to sign in to Campus. 123456</main>");
        assertThat(letter.text().lines()).contains("123456");
    }

    @ParameterizedTest
    @CsvSource({
        "layout.html, {{#code}}",
        "layout.html, {{code}}",
        "layout.html, {{>other}}{{code}}{{link}}",
        "layout.txt, {{code}}{{link}}",
        "es.properties, sign_in.subjet=Hola",
        "en.properties, days=\\uZZ"
    })
    void namesTheBrokenFile(String name, String content) throws IOException {
        Files.writeString(folder.resolve(name), content);
        assertThatThrownBy(() -> writer(folder))
                .isInstanceOf(BrokenTemplate.class)
                .hasMessageStartingWith(name);
    }

    @Test
    void refusesAFolderThatIsNotThere() {
        assertThatThrownBy(() -> writer(folder.resolve("none"))).hasMessageEndingWith("none is not a folder");
    }

    private static MailWriter writer(Path folder) {
        return MailWriter.overriddenFrom(
                folder, new Links("https://app.example.org", "https://app.example.org"), "Campus");
    }
}
