package org.tragus.stimuli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads text in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, and with any line ending. */
public final class TextFile {
    /** Western text has no long runs of accented letters, no UTF-8 pairs, and none of the bytes that 1252 lacks. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[\\x80-\\x9f\\xa1-\\xff]{4}|[\\xc2\\xc3][\\x80-\\xbf]|[\\x81\\x8d\\x8f\\x90\\x9d]");

    private static final Pattern ACCENTED_WORD = Pattern.compile("\\w{0,12}[^\\x00-\\x7f][\\p{L}]{0,12}");

    private TextFile() {}

    public static String read(Path file, int limitBytes) {
        return normalized(file, decode(file, bytes(file, limitBytes), "", word -> {}));
    }

    /** Reads a file in the encoding that {@code #encoding=NAME} chose. If none was, it warns when it has to guess. */
    public static String read(Path file, int limitBytes, Optional<String> encoding, Consumer<String> warnings) {
        byte[] bytes = bytes(file, limitBytes);
        if (encoding.isPresent()) {
            return normalized(file, decode(file, bytes, charset(file, encoding.get()), warnings));
        }
        String advice = "add its encoding to its name, as in " + file.getFileName() + "#encoding=windows-1251";
        return normalized(
                file,
                decode(
                        file,
                        bytes,
                        ", or " + advice,
                        word -> warnings.accept(file + ": this is not UTF-8, so it is read as Windows-1252; if \""
                                + word + "\" is not what it says, " + advice)));
    }

    private static byte[] bytes(Path file, int limitBytes) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = Files.size(file) > limitBytes ? null : in.readNBytes(limitBytes + 1);
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        }
        if (bytes == null || bytes.length > limitBytes) {
            throw new BadInputException(Numbers.fill("{}: larger than the limit of {} kB", file, limitBytes / 1000));
        }
        return bytes;
    }

    private static String normalized(Path file, String decoded) {
        String text = decoded.replace("\r\n", "\n").replace('\r', '\n');
        BadInputException.require(text.indexOf('\0') < 0, "{}: this is not a text file", file);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Reads a bundled text resource, named relative to a class or absolutely. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Finds a charset by its common name. Windows programs write supersets of the East Asian standards, and Java gives
     * the names cp932 and cp949 to IBM's variants.
     */
    private static Charset charset(Path file, String name) {
        String plain =
                name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "").replaceFirst("^(cp|windows|ms)(?=\\d)", "");
        try {
            return Charset.forName(
                    switch (plain) {
                        case "932", "shiftjis", "sjis" -> "windows-31j";
                        case "936", "gb2312", "gbk" -> "x-mswin-936";
                        case "949", "euckr" -> "x-windows-949";
                        case "950", "big5" -> "x-windows-950";
                        case "utf8sig", "utf8bom" -> "UTF-8";
                        case "macroman", "macintosh" -> "x-MacRoman";
                        case "maccyrillic" -> "x-MacCyrillic";
                        default -> plain.matches("125\\d|874") ? "windows-" + plain : name;
                    });
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    file + ": there is no encoding \"" + name
                            + "\"; usual ones are UTF-8, windows-1250, windows-1251, KOI8-R, Shift_JIS, GBK, Big5 and EUC-KR",
                    e);
        }
    }

    private static String decode(Path file, byte[] bytes, Charset named, Consumer<String> warnings) {
        ByteBuffer input = ByteBuffer.wrap(bytes);
        if (!named.name().startsWith("UTF-")) {
            String start = HexFormat.of().formatHex(bytes, 0, Math.min(3, bytes.length));
            BadInputException.require(
                    !start.matches("efbbbf|fffe.*|feff.*"),
                    "{}: its byte-order mark says that it is Unicode, not {}; leave the encoding out",
                    file,
                    named);
            String asUtf8 = new String(bytes, UTF_8);
            if (asUtf8.length() < bytes.length && asUtf8.indexOf('\uFFFD') < 0) {
                warnings.accept(file + ": this looks like UTF-8, but it is read as " + named + ", as its name asks");
            }
        }
        try {
            return named.newDecoder().decode(input).toString();
        } catch (CharacterCodingException e) {
            long line = (new String(bytes, 0, input.position(), named) + ".")
                    .lines()
                    .count();
            throw new BadInputException(file + ":" + line + ": this line is not in the encoding " + named, e);
        }
    }

    /** Detects the encoding. If it falls back on Windows-1252, {@code guessed} receives a word that this affects. */
    private static String decode(Path file, byte[] bytes, String advice, Consumer<String> guessed) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xff;
            int second = bytes[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            String raw = new String(bytes, StandardCharsets.ISO_8859_1);
            Matcher foreign = NOT_WESTERN.matcher(raw);
            if (foreign.find()) {
                throw new BadInputException(
                        file + ":" + raw.substring(0, foreign.end()).lines().count()
                                + ": this line is neither UTF-8 nor Windows-1252, or the file mixes the two; save it as UTF-8"
                                + advice,
                        e);
            }
            String text = new String(bytes, Charset.forName("windows-1252"));
            ACCENTED_WORD.matcher(text).results().findFirst().ifPresent(word -> guessed.accept(word.group()));
            return text;
        }
    }
}
