package org.tragus.results.store.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.render.HrtfSource;

/** A file, or a folder of impulse responses, that a session read: a row of the table inputs. */
public record StoredInput(int session, int position, String name, String sha256) {
    private static final int ANY_RATE_HZ = 48_000;

    /** Returns the rows that an SQL condition selects, without the built-in HRTFs. */
    public static List<StoredInput> where(Sql sql, String clause, Object... values) {
        return sql
                .list(
                        "SELECT session, position, name, sha256 FROM inputs WHERE " + clause
                                + " ORDER BY session, position",
                        row -> new StoredInput(row.getInt(1), row.getInt(2), row.getString(3), row.getString(4)),
                        values)
                .stream()
                .filter(input -> !HrtfSource.isBuiltIn(input.name))
                .toList();
    }

    public StoredPath path() {
        return StoredPath.of(name);
    }

    /** Whether this file or folder has the contents that the session read. */
    public boolean isAt(Path place) {
        try {
            return Files.isDirectory(place)
                    ? hashOfFolder(place, false).equals(sha256)
                            || hashOfFolder(place, true).equals(sha256)
                    : Files.isRegularFile(place) && Sha256.of(place).equals(sha256);
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    /** The hash that a session would store for a folder, or an empty string if it holds no HRTF. */
    public String hashOfFolder(Path folder, boolean asRelease010) {
        try {
            return (asRelease010
                            ? HrtfSource.openAsRelease010(folder.toString(), ANY_RATE_HZ)
                            : HrtfSource.open(folder + StoredPath.selector(name), ANY_RATE_HZ))
                    .sha256();
        } catch (BadInputException unreadable) {
            return "";
        }
    }
}
