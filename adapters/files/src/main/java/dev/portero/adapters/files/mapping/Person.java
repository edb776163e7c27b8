package dev.portero.adapters.files.mapping;

import static java.util.Objects.requireNonNullElse;

import dev.portero.adapters.files.table.Scalars;
import dev.portero.domain.account.AccountId;
import dev.portero.domain.account.Contact;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.Language;
import dev.portero.domain.account.Name;
import dev.portero.domain.account.NewAddress;
import dev.portero.domain.account.Profile;
import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Who a row is about. */
public final class Person {
    private static final Pattern BREAKS = Pattern.compile("[\\t\\r\\n]+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]{1,15}|[1-8]\\d{15}");

    private @Nullable AccountId id;
    private @Nullable String externalId;
    private @Nullable EmailAddress email;
    private @Nullable EmailAddress recoveryEmail;
    private Language language = Language.ENGLISH;
    private @Nullable String full;
    private @Nullable String given;
    private @Nullable String family;
    private @Nullable String userName;
    private @Nullable String memberNumber;
    private @Nullable Integer priority;

    Person() {}

    /** A number that is too long for an account's id is kept as text too. */
    public void id(String text) {
        if (NUMBER.matcher(Scalars.unrounded(text)).matches()) {
            id = AccountId.parse(Scalars.whole(text));
        } else {
            externalId(text);
        }
    }

    public void externalId(String text) {
        externalId = requireNonNullElse(externalId, Profile.parseExternalId(text));
    }

    public void email(String text) {
        email = NewAddress.parse(text);
    }

    void recoveryEmail(String text) {
        recoveryEmail = NewAddress.parse(text);
    }

    public void language(Language spoken) {
        language = spoken;
    }

    public void fullName(String text) {
        full = namePart(text);
    }

    public void givenName(String text) {
        given = namePart(text);
    }

    public void familyName(String text) {
        family = namePart(text);
    }

    public void userName(String text) {
        userName = namePart(text);
    }

    void memberNumber(String text) {
        memberNumber = Profile.parseMemberNumber(Scalars.unrounded(text));
    }

    void priority(int rank) {
        priority = rank;
    }

    public @Nullable AccountId accountId() {
        return id;
    }

    public Optional<EmailAddress> address() {
        return Optional.ofNullable(email);
    }

    Contact contact() {
        return new Contact(
                address().orElseThrow(() -> new InvalidValue(Flaw.MISSING, "email has no value")),
                recoveryEmail,
                language);
    }

    Profile profile() {
        return new Profile(name(), memberNumber, priority, Map.of(), externalId);
    }

    private Name name() {
        if (given != null && family != null) {
            Name parts = Name.of(given, family);
            return new Name(requireNonNullElse(full, parts.full()), parts.given(), parts.family());
        }
        return Name.of(Stream.of(full, given, family, userName)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> contact().email().toString()));
    }

    /** Other systems let a pasted tab or line break into a name, which is no reason to leave its owner behind. */
    private static String namePart(String text) {
        return Name.part(BREAKS.matcher(text).replaceAll(" "));
    }
}
