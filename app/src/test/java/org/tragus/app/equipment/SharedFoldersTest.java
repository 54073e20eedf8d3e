package org.tragus.app.equipment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedFoldersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Dropbox", "Dropbox (Lab)", "OneDrive - University", "Library/CloudStorage/x", "Nextcloud"})
    void aFolderOfASynchronizingProgramDrawsAWarning(String name) throws IOException {
        Path study = Files.createDirectories(folder.resolve(name).resolve("study"));
        assertThat(SharedFolders.warning(study.resolve("tragus.db")).orElseThrow())
                .contains("synchronized folder");
    }

    @Test
    void aSynchronizedFolderOfAnyNameIsKnownByItsMarker() throws IOException {
        Files.createDirectory(folder.resolve(".stfolder"));
        assertThat(SharedFolders.warning(folder.resolve("new/tragus.db"))).isPresent();
    }

    @Test
    void aLocalFolderDrawsNone() throws IOException {
        assertThat(SharedFolders.warning(
                        Files.createDirectory(folder.resolve("dropboxes")).resolve("tragus.db")))
                .isEmpty();
    }

    @Test
    void networkFileSystemsAreKnownByTheirType() {
        assertThat(List.of("nfs4", "cifs", "smbfs", "fuse.sshfs")).allMatch(SharedFolders::isNetworkFileSystem);
        assertThat(List.of("ext4", "apfs", "NTFS", "fuseblk", "overlay")).noneMatch(SharedFolders::isNetworkFileSystem);
    }
}
