package org.tragus.results.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Looks for IDs inside the files that cannot be cleaned, since their hashes or their meaning would change. */
final class IdSearch {
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int OVERLAP_BYTES = 2048;

    /** A shorter ID occurs by chance among compressed samples, so it counts only beside this many bytes of text. */
    private static final int CONTEXT_BYTES = 8;

    /** Each ID by its bytes in UTF-8 and in UTF-16, with one character for each byte. */
    private final Map<String, String> idsByBytes = new LinkedHashMap<>();

    IdSearch(List<String> ids) {
        for (String id : ids) {
            idsByBytes.put(new String(id.getBytes(UTF_8), ISO_8859_1), id);
            idsByBytes.put(new String(id.getBytes(UTF_16LE), ISO_8859_1), id);
        }
    }

    /** The IDs in a file's name or contents. A workbook is searched unpacked. */
    Set<String> in(Path file, String name) throws IOException {
        Set<String> found = new TreeSet<>();
        if (idsByBytes.isEmpty()) {
            return found;
        }
        search(new String(name.getBytes(UTF_8), ISO_8859_1), found);
        if (name.matches("(?is).*\\.xls[xm]")) {
            try (ZipFile workbook = new ZipFile(file.toFile())) {
                for (ZipEntry part : workbook.stream().toList()) {
                    search(workbook.getInputStream(part), found);
                }
                return found;
            } catch (ZipException notAWorkbook) {
                // A text table with a workbook's ending is searched as it is.
            }
        }
        search(Files.newInputStream(file), found);
        return found;
    }

    private void search(InputStream stream, Set<String> found) throws IOException {
        try (stream) {
            String overlap = "";
            for (byte[] chunk = stream.readNBytes(CHUNK_BYTES);
                    chunk.length > 0;
                    chunk = stream.readNBytes(CHUNK_BYTES)) {
                String bytes = overlap + new String(chunk, ISO_8859_1);
                search(bytes, found);
                overlap = bytes.substring(Math.max(0, bytes.length() - OVERLAP_BYTES));
            }
        }
    }

    private void search(String bytes, Set<String> found) {
        idsByBytes.forEach((pattern, id) -> {
            for (int at = bytes.indexOf(pattern); at >= 0 && !found.contains(id); at = bytes.indexOf(pattern, at + 1)) {
                int end = at + pattern.length();
                if (pattern.length() >= CONTEXT_BYTES
                        || isText(bytes, at - CONTEXT_BYTES, at)
                        || isText(bytes, end, end + CONTEXT_BYTES)) {
                    found.add(id);
                }
            }
        });
    }

    /** Text is printable ASCII, line ends and the zeros that pad it in binary files. */
    private static boolean isText(String bytes, int from, int to) {
        return bytes.substring(Math.max(0, from), Math.min(bytes.length(), to)).matches("[\\x00\\s\\p{Print}]*");
    }
}
