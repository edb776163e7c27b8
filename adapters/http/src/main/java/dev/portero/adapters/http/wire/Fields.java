package dev.portero.adapters.http.wire;

import dev.portero.application.feature.trust.LinkProof;
import dev.portero.domain.account.EmailAddress;
import dev.portero.domain.account.NewAddress;
import dev.portero.domain.password.Password;
import dev.portero.domain.value.Flaw;
import dev.portero.domain.value.InvalidValue;
import dev.portero.domain.value.Secret;
import dev.portero.domain.value.Typed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Reads the fields of a request and gathers what is wrong with them. Ask for every field first: taking the value of
 * one then throws {@link InvalidFields} with all the errors. Fields that nobody asks for are ignored.
 */
public final class Fields {
    private static final int CODE_DIGITS = 6;
    private static final int MAX_LIST_ITEMS = 500;

    private final JsonNode source;
    private final List<FieldError> errors = new ArrayList<>();

    Fields(JsonNode source) {
        this.source = source;
    }

    public Supplier<EmailAddress> email(String name) {
        return required(name, EmailAddress::parse);
    }

    /** For an address that an account is to get. */
    public Supplier<EmailAddress> newEmail(String name) {
        return required(name, NewAddress::parse);
    }

    public Supplier<Password> password(String name) {
        return required(name, Password::new);
    }

    public Supplier<Secret> token(String name) {
        return required(name, Fields::secret);
    }

    /** What shows that the reader of a link asked for it. A password settles that, so it goes before a verifier. */
    public Supplier<LinkProof> linkProof() {
        var verifier = optional("code_verifier", Fields::secret);
        var password = optional("password", Password::new);
        return () -> password.get()
                .<LinkProof>map(LinkProof.ByPassword::new)
                .or(() -> verifier.get().map(LinkProof.ByVerifier::new))
                .orElseGet(LinkProof.None::new);
    }

    /** A code sent as a JSON number has lost its leading zeros. */
    public Supplier<Secret> code(String name) {
        return present(name, digits(name, CODE_DIGITS, Fields::secret));
    }

    public <T> Supplier<T> required(String name, Function<String, T> parser) {
        return present(name, text(name, parser));
    }

    /** Absent, null and blank are all the same. */
    public <T> Supplier<Optional<T>> optional(String name, Function<String, T> parser) {
        return checked(isBlank(name) ? Optional.<T>empty() : text(name, parser));
    }

    /** Text that is passed on as it is. */
    public Optional<String> verbatim(String name) {
        return optional(name, text -> text).get();
    }

    /** Like {@link #optional}, for text that clients also send as a whole number. */
    public <T> Supplier<Optional<T>> optionalNumeral(String name, Function<String, T> parser) {
        return checked(isBlank(name) ? Optional.<T>empty() : digits(name, 1, parser));
    }

    public Supplier<Optional<Boolean>> optionalFlag(String name) {
        JsonNode node = source.path(name);
        return checked(
                isAbsent(name)
                        ? Optional.empty()
                        : node.isBoolean()
                                ? Optional.of(node.booleanValue())
                                : refuse(name, FieldError.Cause.WRONG_TYPE));
    }

    /** A JSON array of strings. */
    public <T> Supplier<Optional<List<T>>> optionalList(String name, Function<String, T> parser) {
        JsonNode node = source.path(name);
        if (isAbsent(name)) {
            return checked(Optional.empty());
        }
        if (node.isArray() && node.size() > MAX_LIST_ITEMS) {
            return checked(refuse(name, FieldError.Cause.TOO_LONG));
        }
        return checked(
                node.isArray() && node.valueStream().allMatch(JsonNode::isString)
                        ? Optional.of(node.valueStream()
                                .flatMap(item -> parse(name, item.asString(), parser).stream())
                                .distinct()
                                .toList())
                        : refuse(name, FieldError.Cause.WRONG_TYPE));
    }

    /** A JSON object with any content. */
    public Supplier<Optional<Map<String, Object>>> optionalObject(String name) {
        if (!source.hasNonNull(name)) {
            return checked(Optional.empty());
        }
        return checked(
                source.path(name).isObject()
                        ? Optional.of(Json.toMap(source.path(name)))
                        : refuse(name, FieldError.Cause.WRONG_TYPE));
    }

    /** A JSON object, as text, for a library to read. */
    public Supplier<String> json(String name) {
        JsonNode node = source.path(name);
        return present(
                name,
                node.isObject()
                        ? Optional.of(node.toString())
                        : source.hasNonNull(name) ? refuse(name, FieldError.Cause.WRONG_TYPE) : Optional.empty());
    }

    /** For a password that is typed twice. */
    public void confirm(String name, String confirmation) {
        if (source.hasNonNull(name) && !source.path(name).equals(source.path(confirmation))) {
            errors.add(new FieldError(name, FieldError.Cause.NOT_CONFIRMED));
        }
    }

    /** For fields that a client may expect to take effect, and that would not. */
    public void refuseIfPresent(String... names) {
        Stream.of(names)
                .filter(this::has)
                .forEach(name -> errors.add(new FieldError(name, FieldError.Cause.NOT_APPLIED)));
    }

    /** For a client that sends back what it read: what it has changed of that must be among the fields that are applied. */
    public void refuseIfChanged(JsonNode current, Set<String> applied) {
        JsonNode asSent = Json.MAPPER.readTree(current.toString());
        refuseIfPresent(asSent.propertyNames().stream()
                .filter(name -> !applied.contains(name) && !asSent.path(name).equals(source.path(name)))
                .toArray(String[]::new));
    }

    /** What a list is made into as a whole. */
    public <T> Supplier<Optional<T>> optionalListAs(String name, Function<List<String>, T> parser) {
        return checked(
                optionalList(name, text -> text).get().flatMap(all -> parse(name, "", unused -> parser.apply(all))));
    }

    public boolean has(String name) {
        return source.has(name);
    }

    public boolean isAbsent(String name) {
        return !source.hasNonNull(name);
    }

    public boolean isBlank(String name) {
        JsonNode node = source.path(name);
        return !source.hasNonNull(name)
                || (node.isString() && Typed.trim(node.asString()).isEmpty());
    }

    private <T> Optional<T> digits(String name, int width, Function<String, T> parser) {
        JsonNode node = source.path(name);
        if (!node.isIntegralNumber()) {
            return text(name, parser);
        }
        String digits = node.asString();
        return parse(name, "0".repeat(Math.max(0, width - digits.length())) + digits, parser);
    }

    private <T> Optional<T> text(String name, Function<String, T> parser) {
        if (!source.hasNonNull(name)) {
            return Optional.empty();
        }
        return source.path(name).isString()
                ? parse(name, source.path(name).asString(), parser)
                : refuse(name, FieldError.Cause.WRONG_TYPE);
    }

    private <T> Optional<T> parse(String name, String text, Function<String, T> parser) {
        try {
            return Optional.of(parser.apply(text));
        } catch (InvalidValue e) {
            return refuse(name, FieldError.Cause.of(e.flaw()));
        }
    }

    private <T> Optional<T> refuse(String name, FieldError.Cause cause) {
        errors.add(new FieldError(name, cause));
        return Optional.empty();
    }

    private <T> Supplier<T> present(String name, Optional<T> value) {
        if (!source.hasNonNull(name)) {
            errors.add(new FieldError(name, FieldError.Cause.REQUIRED));
        }
        return () -> checked(value).get().orElseThrow();
    }

    private <T> Supplier<T> checked(T value) {
        return () -> {
            if (!errors.isEmpty()) {
                throw new InvalidFields(errors);
            }
            return value;
        };
    }

    private static Secret secret(String text) {
        if (Typed.trim(text).isEmpty()) {
            throw new InvalidValue(Flaw.MISSING, "the secret is empty");
        }
        return new Secret(text);
    }
}
