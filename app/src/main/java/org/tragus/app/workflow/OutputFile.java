package org.tragus.app.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.tragus.stimuli.input.BadInputException;

/** Writes an output file atomically, so that a failure leaves an earlier file unchanged. */
public final class OutputFile {
    /** Writes the contents of a file. */
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /**
     * Throws if {@link #write} would refuse the file, so that a command can fail before its long work. It refuses a
     * database under any name, one of the command's own {@code inputs}, and a file that an open or nearby database
     * refers to.
     */
    public static void check(Path file, List<Path> inputs) {
        BadInputException.require(!Files.isDirectory(file), "{}: this is a folder; -o needs a file's name", file);
        BadInputException.require(
                Files.isDirectory(file.toAbsolutePath().resolveSibling("")), "{}: its folder does not exist", file);
        if (!isDevice(file)) {
            ProtectedFiles.check(file, target(file), inputs);
        }
    }

    /** Writes the file, unless {@link #check} refuses it. */
    public static void write(Path file, List<Path> inputs, Contents contents) {
        check(file, inputs);
        writeUnchecked(file, contents);
    }

    /** Writes a file that is meant to be replaced although it is protected, such as a key that gains codes. */
    public static void writeUnchecked(Path file, Contents contents) {
        try {
            if (isDevice(file)) {
                fill(file, contents);
                return;
            }
            Path target = target(file);
            Path partial = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".partial");
            try {
                fill(partial, contents);
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (FileSystemException e) {
            throw BadInputException.about(file, e);
        } catch (IOException e) {
            throw new UncheckedIOException(new IOException(file + ": " + e.getMessage(), e));
        }
    }

    public static void writeText(Path file, List<Path> inputs, String text) {
        write(file, inputs, out -> out.write(text.getBytes(UTF_8)));
    }

    /** Creates a folder and its parents, if they are missing. */
    public static void createFolder(Path folder) {
        BadInputException.require(
                Files.isDirectory(folder) || !Files.exists(folder), "{} is a file, not a folder", folder);
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw BadInputException.about(folder, e);
        }
    }

    /** A pipe or a device is written to, never replaced. */
    private static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    /** Resolves the links in a path, whether or not the file exists. */
    private static Path target(Path file) {
        try {
            return Files.exists(file)
                    ? file.toRealPath()
                    : file.toAbsolutePath().resolveSibling("").toRealPath().resolve(file.getFileName());
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        }
    }

    private static void fill(Path file, Contents contents) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            contents.writeTo(out);
        }
    }
}
