package dev.portero.adapters.files.systems;

import dev.portero.adapters.files.mapping.ColumnRules;
import dev.portero.adapters.files.mapping.Context;
import dev.portero.adapters.files.mapping.Draft;
import dev.portero.adapters.files.mapping.ForeignSystem;
import dev.portero.adapters.files.mapping.Meaning;
import dev.portero.adapters.files.mapping.Related;
import dev.portero.adapters.files.table.Cells;
import dev.portero.adapters.files.table.Header;
import dev.portero.adapters.files.table.Json;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Auth0's profiles, which a job exports, and its hashes, which its support sends in a file of their own. */
final class Auth0 implements ForeignSystem {
    private static final Related HASHES = new Related(
            "Auth0's hashes",
            Auth0::isHashes,
            Auth0::idInHashes,
            "Auth0's hashes come in a file of their own; give it with --with.",
            true);

    private static final ColumnRules COLUMNS = ColumnRules.COMMON
            .read(Meaning.USER_NAME, "nickname")
            .read(Meaning.ROLES, "app_metadata.roles", "app_metadata.role")
            .refined("user_id", "id", "alt_id", "identifiers", "multifactor", "mfa_factors", "guardian_authenticators")
            .harmless("multifactor_last_modified", "blocked_for");

    @Override
    public String name() {
        return "Auth0";
    }

    @Override
    public boolean recognizes(Header users) {
        return isHashes(users)
                || (users.hasAny("user_id", "nickname")
                        && users.hasAny("identities", "multifactor", "logins_count", "connection"))
                || (users.has("user_id") && users.hasAny("email_verified", "blocked") && !users.has("id"));
    }

    @Override
    public ColumnRules columns() {
        return COLUMNS;
    }

    @Override
    public List<Related> related() {
        return List.of(HASHES);
    }

    /** In CSV, Auth0 puts an apostrophe before each string. */
    @Override
    public String unmark(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    @Override
    public void refine(Cells row, Draft draft, Context context) {
        Optional<String> id = row.text("user_id").or(() -> idInHashes(row));
        id.ifPresent(draft.person()::id);
        // By the id and never by the address, which a stranger may have signed up with in another connection.
        Stream.concat(id.stream(), linkedIds(row))
                .distinct()
                .flatMap(own -> context.rowsOf(HASHES, Optional.of(own)).stream())
                .flatMap(found -> found.text("passwordHash").stream())
                .findFirst()
                .ifPresent(draft.logins()::hash);
        for (Cells identifier : row.optional("identifiers", Json::objectsIn).orElse(List.of())) {
            if (identifier.says("type", "email") && draft.person().address().isEmpty()) {
                identifier.text("value").ifPresent(draft.person()::email);
                draft.state().verified(identifier.is("verified"));
            }
        }
        draft.logins()
                .secondFactorIf(Stream.of("multifactor", "mfa_factors", "guardian_authenticators")
                        .anyMatch(column -> row.text(column)
                                .filter(text -> !text.equals("[]"))
                                .isPresent()));
        for (Cells factor : row.optional("mfa_factors", Json::objectsIn).orElse(List.of())) {
            factor.member("totp", "secret").ifPresent(draft.logins()::appInBase32);
        }
    }

    @Override
    public Optional<String> caveat(Header users) {
        if (isHashes(users)) {
            return Optional.of(
                    "Auth0's file of hashes shows no bans and no second factors. Import the profiles, and give this file with --with.");
        }
        return users.hasAny("passwordHash")
                ? Optional.empty()
                : Optional.of(
                        "Auth0 exports only the fields that were asked for; ask for blocked and multifactor too.");
    }

    /** A user who linked a password to a social account has the social id, and the hash is filed under the other. */
    private static Stream<String> linkedIds(Cells row) {
        return row.optional("identities", Json::elementsIn).orElse(List.of()).stream()
                .flatMap(element -> Json.object(element).stream())
                .map(Json::flat)
                .filter(identity -> identity.says("provider", "auth0"))
                .flatMap(identity -> identity.text("user_id").stream())
                .map(Auth0::prefixed);
    }

    private static String prefixed(String id) {
        return id.contains("|") ? id : "auth0|" + id;
    }

    private static boolean isHashes(Header header) {
        return header.headings().contains("_id")
                && header.has("passwordHash")
                && !header.has("user_id")
                && header.hasAny("email_verified", "tenant", "connection", "identifiers");
    }

    private static Optional<String> idInHashes(Cells row) {
        return row.text("alt_id").or(() -> row.text("_id")).map(Auth0::prefixed);
    }
}
