package dev.portero.application.session;

import dev.portero.domain.session.Revocation;
import java.util.List;

/** The database's blacklist as a series of changes, from which a copy elsewhere is filled and kept complete. */
public interface RevocationLog {
    /** An entry as it stands after its latest change. */
    record Entry(long version, Revocation revocation) {}

    /** Changes commit in the order of their versions, so every change up to this one can be read. */
    long version();

    /** Lowest version first. */
    List<Entry> after(long version, int limit);
}
