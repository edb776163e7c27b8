package dev.portero.domain.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.portero.domain.value.Digest;
import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Strong factors as the one line that the database and export files hold, or null for none. Entries are joined by
 * {@code ;} and their fields by {@code :}, which Base64 does not use.
 */
public final class StrongFactorsText {
    private StrongFactorsText() {}

    public static @Nullable String write(StrongFactors factors) {
        StringJoiner text = new StringJoiner(";");
        Totp totp = factors.totp();
        if (totp != null) {
            text.add("totp:" + totp.sealedSecret() + ":" + totp.lastStep());
        }
        if (factors.pendingTotp() != null) {
            text.add("pending:" + factors.pendingTotp());
        }
        for (Passkey passkey : factors.passkeys()) {
            Instant used = passkey.lastUsedAt();
            text.add(String.join(
                    ":",
                    "passkey",
                    passkey.id(),
                    Base64.getEncoder().encodeToString(passkey.name().getBytes(UTF_8)),
                    passkey.publicKey(),
                    Long.toString(passkey.counter()),
                    Long.toString(passkey.createdAt().toEpochMilli()),
                    used == null ? "" : Long.toString(used.toEpochMilli())));
        }
        factors.recoveryCodes().forEach(code -> text.add("recovery:" + code.value()));
        return text.length() == 0 ? null : text.toString();
    }

    public static StrongFactors read(@Nullable String text) {
        if (text == null) {
            return StrongFactors.NONE;
        }
        StrongFactors factors = StrongFactors.NONE;
        List<Digest> recoveryCodes = new ArrayList<>();
        try {
            for (String entry : text.split(";", -1)) {
                String[] field = entry.split(":", -1);
                switch (field[0]) {
                    case "totp" -> factors = factors.withTotp(new Totp(field[1], Long.parseLong(field[2])));
                    case "pending" -> factors = factors.withPendingTotp(field[1]);
                    case "passkey" ->
                        factors = factors.withPasskey(new Passkey(
                                field[1],
                                new String(Base64.getDecoder().decode(field[2]), UTF_8),
                                field[3],
                                Long.parseLong(field[4]),
                                time(field[5]),
                                field[6].isEmpty() ? null : time(field[6])));
                    case "recovery" -> recoveryCodes.add(new Digest(field[1]));
                    default -> throw new IllegalArgumentException();
                }
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new InvalidValue(Flaw.MALFORMED, "the second factors are not as Portero wrote them");
        }
        return factors.withRecoveryCodes(recoveryCodes);
    }

    private static Instant time(String millis) {
        return Instant.ofEpochMilli(Long.parseLong(millis));
    }
}
