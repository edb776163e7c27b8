package dev.portero.application.password;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Also refuses a word that guessers would try on this service, with nothing but digits and signs added to it. */
public final class ContextWords implements CommonPasswords {
    private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}");

    private final CommonPasswords everywhere;
    private final Set<String> words;

    public ContextWords(CommonPasswords everywhere, List<String> words) {
        this.everywhere = everywhere;
        this.words = words.stream()
                .map(ContextWords::letters)
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    @Override
    public boolean contains(String lowerCase) {
        return words.contains(letters(lowerCase)) || everywhere.contains(lowerCase);
    }

    private static String letters(String text) {
        return NOT_LETTERS
                .matcher(Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
    }
}
