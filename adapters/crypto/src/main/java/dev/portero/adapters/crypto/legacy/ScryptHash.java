package dev.portero.adapters.crypto.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.adapters.crypto.heap.HashingMemory;
import java.security.MessageDigest;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bouncycastle.crypto.generators.SCrypt;

/** scrypt as Django, Better Auth and Firebase use it. */
final class ScryptHash implements LegacyHash {
    private static final Pattern DJANGO = Pattern.compile(
            "scrypt\\$(\\d{1,10})\\$([!-#%-~]{1,128})\\$(\\d{1,3})\\$(\\d{1,3})\\$([A-Za-z0-9+/]{86}==)");
    private static final Pattern BETTER_AUTH = Pattern.compile("([0-9a-f]{32}):([0-9a-f]{128})");
    /** The form in which Supabase also keeps the hashes that came to it from Firebase. */
    private static final Pattern FIREBASE = Pattern.compile(
            "\\$fbscrypt\\$v=1,n=(\\d{1,3}),r=(\\d{1,3}),p=(\\d{1,3}),ss=([^,$]{0,44}),sk=([^,$]{22,172})\\$([^$]{0,88})\\$([^$]{22,172})");

    private static final int BLOCK_BYTES = 128;

    /** On the heap: 128 MiB. */
    private static final long MAX_BLOCKS = 1 << 20;
    /** Seconds of one core. */
    private static final long MAX_WORK = 1 << 23;

    /** Eight times Better Auth's own limit. The time that normalising takes can grow with the square of the length. */
    private static final int MAX_NORMALIZED_LENGTH = 1024;

    private record Cost(long n, long r, long p) {
        boolean isAllowed() {
            boolean defined = n > 1 && Long.bitCount(n) == 1 && r >= 1 && p >= 1 && (r > 1 || n < 1 << 16);
            return defined && n * r <= MAX_BLOCKS && n * r * p <= MAX_WORK;
        }

        byte[] derive(String password, byte[] salt, int length) {
            return HashingMemory.OF_THIS_HEAP.using(
                    BLOCK_BYTES * n * r,
                    () -> SCrypt.generate(password.getBytes(UTF_8), salt, (int) n, (int) r, (int) p, length));
        }
    }

    private final Cost cost;
    private final byte[] hash;
    private final Function<String, byte[]> computation;

    private ScryptHash(Cost cost, byte[] hash, Function<String, byte[]> computation) {
        this.cost = cost;
        this.hash = hash;
        this.computation = computation;
    }

    static Optional<LegacyHash> parse(String encoded) {
        Matcher form = DJANGO.matcher(encoded);
        if (form.matches()) {
            Cost cost = new Cost(number(form, 1), number(form, 3), number(form, 4));
            byte[] salt = form.group(2).getBytes(UTF_8);
            return Optional.of(new ScryptHash(cost, base64(form, 5), password -> cost.derive(password, salt, 64)));
        }
        if (form.usePattern(BETTER_AUTH).matches()) {
            Cost cost = new Cost(16_384, 16, 1);
            // The hexadecimal text is itself the salt.
            byte[] salt = form.group(1).getBytes(UTF_8);
            return Optional.of(new ScryptHash(
                    cost,
                    HexFormat.of().parseHex(form.group(2)),
                    password -> cost.derive(asBetterAuthHashesIt(password), salt, 64)));
        }
        if (form.usePattern(FIREBASE).matches()) {
            Cost cost = new Cost(1L << Math.min(number(form, 1), 32), number(form, 2), number(form, 3));
            byte[] salt = org.bouncycastle.util.Arrays.concatenate(base64(form, 6), base64(form, 4));
            byte[] signerKey = base64(form, 5);
            byte[] hash = base64(form, 7);
            return hash.length == signerKey.length
                    ? Optional.of(new ScryptHash(
                            cost, hash, password -> Primitives.aesCtr(cost.derive(password, salt, 32), signerKey)))
                    : Optional.empty();
        }
        return Optional.empty();
    }

    private static String asBetterAuthHashesIt(String password) {
        return password.length() > MAX_NORMALIZED_LENGTH
                ? password
                : Normalizer.normalize(password, Normalizer.Form.NFKC);
    }

    private static long number(Matcher form, int group) {
        return Long.parseLong(form.group(group));
    }

    private static byte[] base64(Matcher form, int group) {
        return Base64.getDecoder().decode(form.group(group));
    }

    @Override
    public Optional<String> objection() {
        return cost.isAllowed()
                ? Optional.empty()
                : Optional.of("the scrypt cost N=" + cost.n() + ",r=" + cost.r() + ",p=" + cost.p()
                        + " is not one that scrypt allows, or is over the limit of N*r=" + MAX_BLOCKS + " and N*r*p="
                        + MAX_WORK);
    }

    @Override
    public boolean matches(String password) {
        return MessageDigest.isEqual(hash, computation.apply(password));
    }
}
