package dev.portero.adapters.smtp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Map;

/** The two Mustache layouts that every mail is poured into. */
final class Templates {
    private final Mustache text = compile("layout.txt");
    private final Mustache html = compile("layout.html");

    static Reader open(String name) {
        return new InputStreamReader(requireNonNull(Templates.class.getResourceAsStream(name), name), UTF_8);
    }

    String text(Map<String, String> values) {
        return text.execute(new StringWriter(), values).toString();
    }

    String html(Map<String, String> values) {
        return html.execute(new StringWriter(), values).toString();
    }

    private static Mustache compile(String name) {
        return new DefaultMustacheFactory(Templates::open).compile(name);
    }
}
