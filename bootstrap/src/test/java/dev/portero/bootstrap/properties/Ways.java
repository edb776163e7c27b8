package dev.portero.bootstrap.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import net.jqwik.api.statistics.Statistics;

/** Every way in that anyone has gained in one history, and what the manual says of when each must stop working. */
final class Ways {
    enum Holder {
        /** Reads the mailbox. */
        OWNER,
        /** Has learnt the password, and is in until the next reset. */
        INTRUDER,
        /** Has at most a copied token, and must never get in by anything else. */
        STRANGER
    }

    enum Kind {
        PASSWORD(false),
        KEY_FILE(false),
        RECOVERY_ADDRESS(false),
        IDENTITY(false),
        PASSKEY(false),
        SESSION(true),
        API_KEY(true),
        DEVICE(true),
        COOKIE(true),
        CODE(true),
        CLIENT_TOKEN(true),
        CLIENT_REFRESH(true),
        ADDRESS_LINK(true);

        /** The others work again when a block is lifted. */
        final boolean endsWithABlock;

        Kind(boolean endsWithABlock) {
            this.endsWithABlock = endsWithABlock;
        }
    }

    private record Way(Holder holder, Kind kind, BooleanSupplier works) {}

    private final List<Way> live = new ArrayList<>();
    private final List<Way> mustFail = new ArrayList<>();

    void add(Holder holder, Kind kind, BooleanSupplier works) {
        Statistics.label("kind").collect(kind);
        Way way = new Way(holder, kind, works);
        (holder == Holder.STRANGER ? mustFail : live).add(way);
    }

    /** For one that can be tried without being used up, so that a try which could never succeed does not pass for a refusal. */
    void addWorking(Holder holder, Kind kind, BooleanSupplier works) {
        assertThat(works.getAsBoolean()).as("%s's new %s", holder, kind).isTrue();
        add(holder, kind, works);
    }

    void blocked() {
        live.forEach(way -> fails(way, "during a block"));
        end(way -> way.kind().endsWithABlock);
    }

    /** The owner has sent a stranger's link alone, which by contract turns on what the stranger set. */
    void strangersGetIn() {
        List<Way> theirs = mustFail.stream()
                .filter(way -> way.holder() == Holder.STRANGER && way.kind() != Kind.IDENTITY)
                .toList();
        mustFail.removeAll(theirs);
        theirs.forEach(way -> live.add(new Way(Holder.INTRUDER, way.kind(), way.works())));
    }

    void resetOrDeleted() {
        end(way -> true);
    }

    private void end(Predicate<Way> which) {
        mustFail.addAll(live.stream().filter(which).toList());
        live.removeIf(which);
    }

    /** What has ended is tried once more at the end, and what a stranger holds every time. */
    void checkStrangers() {
        mustFail.stream().filter(way -> way.holder() == Holder.STRANGER).forEach(way -> fails(way, "at all"));
    }

    void checkAll() {
        mustFail.forEach(way -> fails(way, "after it has ended"));
    }

    private static void fails(Way way, String when) {
        assertThat(way.works().getAsBoolean())
                .as("%s's %s works %s", way.holder(), way.kind(), when)
                .isFalse();
    }
}
