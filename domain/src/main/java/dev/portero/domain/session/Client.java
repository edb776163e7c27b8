package dev.portero.domain.session;

import dev.portero.domain.account.Language;
import org.jspecify.annotations.Nullable;

/** Where a request came from, and the language that it asked for. Address and agent are empty for a command. */
public record Client(
        String address, String userAgent, @Nullable Language language) {
    public static final Client NONE = new Client("", "", null);

    public Language languageOr(Language fallback) {
        return language != null ? language : fallback;
    }
}
