package dev.portero.adapters.jdbc;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;

/** The file behind a SQLite URL. */
record SqliteFile(Path path) {
    static SqliteFile of(String url) {
        String name = url.substring(Dialect.SQLITE.urlPrefix().length())
                .replaceFirst("^file:", "")
                .replaceFirst("\\?.*", "");
        if (name.isEmpty() || name.startsWith(":")) {
            throw new UnusableDatabase("database.url must name a SQLite file", null);
        }
        return new SqliteFile(Path.of(name));
    }

    /** Flyway cannot lock SQLite, so processes that start together take turns on a file beside it. */
    <T> T whileAlone(Supplier<T> work) {
        Path lockFile = path.resolveSibling(path.getFileName() + ".lock");
        // A file lock belongs to the process, and does not keep its own threads apart.
        synchronized (SqliteFile.class) {
            try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                    FileLock unused = channel.lock()) {
                return work.get();
            } catch (IOException e) {
                throw new UnusableDatabase("cannot write beside the database file " + path + ": " + e, e);
            }
        }
    }
}
