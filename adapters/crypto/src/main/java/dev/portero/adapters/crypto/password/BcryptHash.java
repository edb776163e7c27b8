package dev.portero.adapters.crypto.password;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.OpenBSDBCrypt;

/** bcrypt, as PHP, Node and Python write it. It reads the first 72 bytes of a password. */
final class BcryptHash implements LegacyHash {
    private static final Pattern FORM = Pattern.compile("\\$2[aby]\\$(\\d\\d)\\$[./A-Za-z0-9]{53}");
    private static final int MIN_COST = 4;

    /** Each step doubles the work, and this one takes seconds. */
    private static final int MAX_COST = 16;

    private final String encoded;
    private final int cost;

    private BcryptHash(String encoded, int cost) {
        this.encoded = encoded;
        this.cost = cost;
    }

    static Optional<LegacyHash> parse(String encoded) {
        Matcher form = FORM.matcher(encoded);
        return form.matches()
                ? Optional.of(new BcryptHash(encoded, Integer.parseInt(form.group(1))))
                : Optional.empty();
    }

    @Override
    public Optional<String> objection() {
        return cost >= MIN_COST && cost <= MAX_COST
                ? Optional.empty()
                : Optional.of("the bcrypt cost " + cost + " is not between " + MIN_COST + " and " + MAX_COST);
    }

    @Override
    public boolean matches(byte[] password) {
        return OpenBSDBCrypt.checkPassword(encoded, password);
    }
}
