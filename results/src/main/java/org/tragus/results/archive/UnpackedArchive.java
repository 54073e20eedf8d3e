package org.tragus.results.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.tragus.results.store.archive.ArchiveCopy;
import org.tragus.stimuli.input.BadInputException;

/** An archive's database and inputs in a temporary folder, until it is closed. */
public final class UnpackedArchive implements AutoCloseable {
    private static final long MAX_BYTES = 64L << 30;
    private static final int MAX_FILES = 500_000;

    private final ScratchFolder folder = new ScratchFolder();

    private UnpackedArchive() {}

    /** Whether the file exists and its name ends in .zip. */
    public static boolean isZip(Path file) {
        return Files.isRegularFile(file)
                && file.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    public static UnpackedArchive of(Path zip) {
        UnpackedArchive archive = new UnpackedArchive();
        boolean succeeded = false;
        try (ZipFile entries = new ZipFile(zip.toFile())) {
            archive.unpack(zip, entries);
            succeeded = true;
            return archive;
        } catch (ZipException | IllegalArgumentException e) {
            throw new BadInputException(zip + ": this is not a zip, or it is damaged: " + e.getMessage(), e);
        } catch (IOException e) {
            throw BadInputException.about(zip, e);
        } finally {
            if (!succeeded) {
                archive.close();
            }
        }
    }

    public Path database() {
        return folder.path().resolve(ArchiveCopy.DATABASE);
    }

    /** The temporary folder, which messages should call by the zip's name. */
    public Path folder() {
        return folder.path();
    }

    @Override
    public void close() {
        folder.close();
    }

    private void unpack(Path zip, ZipFile entries) throws IOException {
        BadInputException.require(entries.size() <= MAX_FILES, "{}: it passes the limit of {} files", zip, MAX_FILES);
        // An archive that was unpacked and zipped again has its folder's name in front of every file's.
        String top = entries.stream()
                .map(UnpackedArchive::name)
                .filter(name -> ("/" + name).endsWith("/" + ArchiveCopy.DATABASE))
                .min(Comparator.comparingInt(String::length))
                .map(name -> name.substring(0, name.length() - ArchiveCopy.DATABASE.length()))
                .orElseThrow(() -> new BadInputException(
                        zip + ": this is not a Tragus archive, since it holds no " + ArchiveCopy.DATABASE));
        List<? extends ZipEntry> wanted = entries.stream()
                .filter(entry -> name(entry).startsWith(top) && !name(entry).endsWith("/"))
                .toList();
        double bytes = wanted.stream().mapToDouble(ZipEntry::getSize).sum();
        BadInputException.require(bytes <= MAX_BYTES, "{}: unpacked, it passes the limit of 64 GiB", zip);
        BadInputException.require(
                bytes < Files.getFileStore(folder.path()).getUsableSpace(),
                "{}: the temporary folder has no room for it; unzip it elsewhere, and name its database",
                zip);
        for (ZipEntry entry : wanted) {
            Path file = place(zip, name(entry).substring(top.length()));
            Files.createDirectories(file.resolveSibling(""));
            copy(entries, entry, file);
        }
    }

    private Path place(Path zip, String name) {
        try {
            Path file = folder.path().resolve(name).normalize();
            BadInputException.require(
                    file.startsWith(folder.path()), "{}: its entry {} leads out of the archive", zip, name);
            return file;
        } catch (InvalidPathException e) {
            throw new BadInputException(zip + ": its entry " + name + " cannot be a file's name here", e);
        }
    }

    private static void copy(ZipFile entries, ZipEntry entry, Path file) throws IOException {
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(entries.getInputStream(entry), checksum);
                OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long left = entry.getSize();
            for (int read = in.read(buffer); read >= 0 && left >= 0; read = in.read(buffer)) {
                out.write(buffer, 0, read);
                left -= read;
            }
            if (left != 0 || checksum.getValue() != entry.getCrc()) {
                throw new ZipException(entry.getName() + " does not have its stated size and checksum");
            }
        }
    }

    /** Some programs on Windows write backslashes, although the format forbids them. */
    private static String name(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }
}
