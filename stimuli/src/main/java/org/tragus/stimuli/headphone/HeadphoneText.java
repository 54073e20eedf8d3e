package org.tragus.stimuli.headphone;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.TextFile;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** Distinguishes and reads the two kinds of text about headphones: an equalizer's settings, and a table of levels. */
public final class HeadphoneText {
    /** The usual endings of such files, as a regular expression. */
    public static final String ENDING = "\\.(?i:txt|csv|tsv|frd)";

    /** Text has no sample rate, so it gets this one if no other is known. */
    public static final int DEFAULT_RATE_HZ = 48_000;

    private static final int MAX_BYTES = 40_000_000;

    private HeadphoneText() {}

    /** Whether this is a file, and neither a SOFA file nor a sound file. */
    public static boolean isTextFile(Path file) {
        return Files.isRegularFile(file)
                && !Placements.isSofa(file)
                && !SoundFileReader.hasSoundExtension(file.toString())
                && !SoundFileReader.holdsSound(file);
    }

    /** Whether this is text that can only be a filter. */
    public static boolean isFilter(Path file) {
        if (!isTextFile(file)) {
            return false;
        }
        String text = text(file);
        return EqualizerText.hasCommands(text) || new ResponseTable(file, text, warning -> {}).holdsOnlyFilter();
    }

    /** Returns the file, and those that it includes if it holds an equalizer's settings. */
    public static List<Path> withIncluded(Path file) {
        return isTextFile(file) && EqualizerText.hasCommands(text(file))
                ? EqualizerText.read(file).files()
                : List.of(file);
    }

    static HeadphoneFilter filter(Path file, int rateHz) {
        String text = text(file);
        if (EqualizerText.hasCommands(text)) {
            return EqualizerText.read(file).at(rateHz);
        }
        List<String> warnings = new ArrayList<>();
        LevelCurve curve = new ResponseTable(file, text, warnings::add).equalization();
        FilterChain chain = BadInputException.naming(file.toString(), () -> {
            FilterChain both = new FilterChain();
            both.add(curve);
            return both;
        });
        return new HeadphoneFilter(FilterChain.taps(file.toString(), chain, chain, rateHz), List.copyOf(warnings));
    }

    /** Returns one curve for both ears, or the left and the right curve. */
    static List<LevelCurve> measurement(Path file, Consumer<String> warnings) {
        String text = text(file);
        BadInputException.require(
                !EqualizerText.hasCommands(text),
                "{} is a finished filter, not a measurement; inverting it would double the headphone's colour",
                file);
        return new ResponseTable(file, text, warnings).measured();
    }

    private static String text(Path file) {
        BadInputException.require(
                !file.toString().matches("(?is).*\\.(xls[xm]?|ods)"), "{}: save the sheet of levels as CSV", file);
        BadInputException.require(
                !file.toString().matches("(?is).*\\.(mdat|req)"),
                "{}: this is REW's own format; export the measurement or the filter settings as text",
                file);
        return read(file, MAX_BYTES);
    }

    /**
     * Falls back on Latin-1, since REW writes dates and device names in the computer's code page. They are not used.
     */
    static String read(Path file, int limitBytes) {
        try {
            return TextFile.read(file, limitBytes);
        } catch (BadInputException e) {
            if (!(e.getCause() instanceof CharacterCodingException)) {
                throw e;
            }
        }
        try {
            String text = Files.readString(file, StandardCharsets.ISO_8859_1);
            BadInputException.require(text.indexOf('\0') < 0, "{}: this is neither a sound file nor text", file);
            return text.replace('\u0085', ' ');
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        }
    }
}
