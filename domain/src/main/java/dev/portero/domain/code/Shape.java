package dev.portero.domain.code;

import dev.portero.domain.value.Secret;
import dev.portero.domain.value.Typed;
import java.text.Normalizer;
import java.util.Locale;
import java.util.random.RandomGenerator;

/** How a secret looks. Short ones can be guessed, so their wrong tries are counted. */
public enum Shape {
    SIX_DIGITS("0123456789", 6),

    THREE_GROUPS(Shape.UNMISTAKABLE, 12),
    /** 120 bits, for a code that is kept on paper and never expires. */
    SIX_GROUPS(Shape.UNMISTAKABLE, 24),
    /** 256 bits. */
    TOKEN(Shape.LETTERS_AND_DIGITS, 43),
    /** 381 bits. */
    KEY(Shape.LETTERS_AND_DIGITS, 64);

    private static final String LETTERS_AND_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    /** Without 0, O, 1 and I, which people confuse. */
    private static final String UNMISTAKABLE = "ABCDEFGHJKLMNPQRSTUVWXYZ23456789";

    private static final int MINUS_SIGN = 0x2212;

    /** Longer text is no secret with spaces round it, and is not worth cleaning. */
    private static final int MAX_TYPED_LENGTH = 1024;

    private final String alphabet;
    private final int length;

    Shape(String alphabet, int length) {
        this.alphabet = alphabet;
        this.length = length;
    }

    public boolean isGuessable() {
        return this != TOKEN && this != KEY;
    }

    public Secret generate(RandomGenerator random) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < length; i++) {
            if (alphabet.equals(UNMISTAKABLE) && i > 0 && i % 4 == 0) {
                text.append('-');
            }
            text.append(alphabet.charAt(random.nextInt(alphabet.length())));
        }
        return new Secret(text.toString());
    }

    /** The form that is hashed: no spaces, and for a code that people type no dashes and one case. */
    public String normalize(Secret typed) {
        if (typed.reveal().length() > MAX_TYPED_LENGTH) {
            return typed.reveal();
        }
        String text = isGuessable()
                ? Normalizer.normalize(typed.reveal(), Normalizer.Form.NFKC).toUpperCase(Locale.ROOT)
                : typed.reveal();
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .filter(point -> !Typed.isSpace(point) && !(isGuessable() && isDash(point)))
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static boolean isDash(int point) {
        return Character.getType(point) == Character.DASH_PUNCTUATION || point == MINUS_SIGN;
    }
}
