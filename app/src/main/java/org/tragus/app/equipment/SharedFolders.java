package org.tragus.app.equipment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tragus.stimuli.input.Numbers;

/**
 * Recognizes network and synchronized folders. They can corrupt an open SQLite database, since they do not keep its
 * locks and write-ahead log consistent.
 */
public final class SharedFolders {
    private static final Pattern NETWORK_FILE_SYSTEM = Pattern.compile(
            "(?i)nfs\\d?|cifs|smb\\w*|afpfs|afs|webdav|davfs|9p|drvfs|ceph|lustre|vboxsf|prl_fs"
                    + "|fuse\\.(sshfs|rclone|gvfsd-fuse|davfs|glusterfs|s3fs|vmhgfs-fuse|google-drive-ocamlfuse|onedriver)");

    /** The names that synchronizing programs give their folders, such as "OneDrive - University". */
    private static final Pattern SYNCED_NAME = Pattern.compile(
            "(?i)(Dropbox|OneDrive|Google ?Drive|My Drive|Shared drives|iCloud ?Drive|Mobile Documents|CloudStorage"
                    + "|Nextcloud|ownCloud|sciebo|Seafile|Box Sync|pCloudDrive|Synology ?Drive)(( - |-| \\().*)?");

    /** The marker files that Dropbox, Syncthing, Nextcloud and ownCloud leave at the top of a synchronized folder. */
    private static final List<String> MARKERS =
            List.of(".dropbox.cache", ".stfolder", ".nextcloudsync.log", ".owncloudsync.log");

    private SharedFolders() {}

    /** A warning if the database is on a network drive or in a folder that is synchronized. */
    public static Optional<String> warning(Path database) {
        return describeRisk(nearestExisting(database))
                .map(risk -> Numbers.fill(
                        "{} is {}, where a database can be damaged while it is written; keep it on a local disk, and copy its backups or an archive there instead",
                        database,
                        risk));
    }

    static boolean isNetworkFileSystem(String type) {
        return NETWORK_FILE_SYSTEM.matcher(type).matches();
    }

    private static Optional<String> describeRisk(Path place) {
        if (place.toString().startsWith("\\\\")) {
            return Optional.of("on a network drive");
        }
        for (Path folder = place; folder != null; folder = folder.getParent()) {
            Path current = folder;
            if (SYNCED_NAME.matcher(String.valueOf(folder.getFileName())).matches()
                    || MARKERS.stream().anyMatch(marker -> Files.exists(current.resolve(marker)))) {
                return Optional.of("in the synchronized folder " + folder);
            }
        }
        try {
            String type = Files.getFileStore(place).type();
            return isNetworkFileSystem(type) ? Optional.of("on a network drive (" + type + ")") : Optional.empty();
        } catch (IOException unknownFileSystem) {
            return Optional.empty();
        }
    }

    /** Links are followed, and on Windows a drive letter that stands for a share becomes the share's name. */
    private static Path nearestExisting(Path database) {
        for (Path place = database.toAbsolutePath(); place != null; place = place.getParent()) {
            if (Files.exists(place)) {
                try {
                    return place.toRealPath();
                } catch (IOException unresolved) {
                    return place;
                }
            }
        }
        return database.toAbsolutePath();
    }
}
