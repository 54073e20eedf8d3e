package org.tragus.app.cli;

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

/** Writes a command's file whole or not at all, so that a failure leaves an earlier one as it was. */
final class OutputFile {
    interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFile() {}

    /** Refuses to replace one of the command's own {@code inputs}. */
    static void write(Path file, List<Path> inputs, Contents contents) {
        BadInputException.require(!Files.isDirectory(file), "{}: this is a folder; -o needs a file's name", file);
        BadInputException.require(
                Files.isDirectory(file.toAbsolutePath().resolveSibling("")), "{}: its folder does not exist", file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                fill(file, contents);
                return;
            }
            Path target = Files.exists(file) ? file.toRealPath() : file;
            for (Path input : inputs) {
                BadInputException.require(
                        !Files.exists(input) || !input.toRealPath().equals(target),
                        "{} is an input of this command; give -o another name",
                        file);
            }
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

    private static void fill(Path file, Contents contents) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            contents.writeTo(out);
        }
    }
}
