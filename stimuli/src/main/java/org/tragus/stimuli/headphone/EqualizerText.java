package org.tragus.stimuli.headphone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.UserPath;

/**
 * Reads a configuration of Equalizer APO, which is also the form of AutoEq's presets and REW's filter settings.
 * Equalizer APO silently skips what it cannot use; here that is a warning, or an error if the sound would change.
 */
final class EqualizerText {
    private static final int MAX_BYTES = 1_000_000;
    private static final int MAX_FILES = 20;
    private static final int MAX_LINES_NAMED = 10;

    private static final Pattern ANY_COMMAND = Pattern.compile(
            "(?imU)^\\h*+(filter\\h*+\\d*+\\h*+:\\h*+o(n|ff)\\b|(preamp|graphiceq|include|convolution|copy)\\h*+:"
                    + "|delay\\h*+:\\h*+[\\d.,]++\\h*+(ms|samples)\\h*+$|number\\h+enabled\\h+control\\h+type)");
    private static final Pattern COMMAND = Pattern.compile("([a-z]+) ?\\d* ?: ?(.*)", Pattern.DOTALL);
    private static final Pattern FILTER_SETTINGS = Pattern.compile("\\bfc ?[\\d.,]++ ?k?hz");
    private static final Pattern AMOUNT = Pattern.compile("(" + FilterLine.NUMBER + ") ?([a-z]*)");
    private static final Pattern POINT = Pattern.compile("(" + FilterLine.NUMBER + ") (" + FilterLine.NUMBER + ")");
    private static final String REW_COLUMNS = "number enabled control type frequency(hz) gain(db) q";
    private static final Pattern REW_ROW = Pattern.compile("\\d+ (true|false) [a-z]+ (\\S+)(.*)", Pattern.DOTALL);

    private final FilterChain left = new FilterChain();
    private final FilterChain right = new FilterChain();
    private final List<Path> files = new ArrayList<>();
    private final Set<String> devices = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private List<FilterChain> selected = List.of(left, right);
    private boolean applied;

    private EqualizerText() {}

    static boolean hasCommands(String text) {
        return ANY_COMMAND.matcher(text).find();
    }

    static EqualizerText read(Path file) {
        EqualizerText text = new EqualizerText();
        text.include(file);
        BadInputException.require(text.applied, "{}: no filter in it is switched on for the left or right ear", file);
        return text;
    }

    /** Returns the file and those that it includes. */
    List<Path> files() {
        return files.stream().distinct().toList();
    }

    HeadphoneFilter at(int rateHz) {
        String name = files.get(0).toString();
        List<String> all = new ArrayList<>(warnings);
        long lag = right.delayFrames(rateHz) - left.delayFrames(rateHz);
        if (lag != 0) {
            all.add(Numbers.fill(
                    "{}: the ears' delays differ, which adds {} us to every ITD", name, 1e6 * (double) lag / rateHz));
        }
        return new HeadphoneFilter(FilterChain.taps(name, left, right, rateHz), List.copyOf(all));
    }

    private void include(Path file) {
        BadInputException.require(
                files.size() < MAX_FILES,
                "more than the limit of {} files are included, or one includes itself",
                MAX_FILES);
        files.add(file);
        List<FilterChain> outer = selected;
        new LineReader(file).read();
        selected = outer;
    }

    /** Reads the lines of one file. */
    private final class LineReader {
        private final Path file;
        private final Map<String, List<Integer>> linesByWarning = new LinkedHashMap<>();
        private final List<String> lines;
        private int number;

        /** REW begins its files with a title, notes and the name of the measurement. */
        private boolean inHeading;

        private boolean inRewTable;

        LineReader(Path file) {
            this.file = file;
            lines = HeadphoneText.read(file, MAX_BYTES).lines().toList();
        }

        void read() {
            List<String> plain = lines.stream().map(this::plain).toList();
            inHeading = plain.stream()
                    .anyMatch(line -> line.equals("filter settings file") || line.startsWith(REW_COLUMNS));
            for (String line : plain) {
                number++;
                if (line.startsWith("include") && line.matches("(?s)include ?:.*")) {
                    includeNamed(lines.get(number - 1).split(":", 2)[1].strip());
                } else if (!line.isEmpty()) {
                    BadInputException.naming(place(), () -> {
                        parseLine(line);
                        return line;
                    });
                }
            }
            linesByWarning.forEach((warning, numbers) -> {
                String named = numbers.stream()
                        .limit(MAX_LINES_NAMED)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "));
                warnings.add(file + ":" + named + (numbers.size() > MAX_LINES_NAMED ? " and more: " : ": ") + warning);
            });
        }

        /** Returns the line in lower case, with single spaces and without its comment. */
        private String plain(String line) {
            return line.split("#", 2)[0]
                    .replace('\u2212', '-')
                    .replaceAll("\\h+", " ")
                    .strip()
                    .toLowerCase(Locale.ROOT);
        }

        private void includeNamed(String name) {
            try {
                include(UserPath.of(name, file.toAbsolutePath().resolveSibling(""))
                        .normalize());
            } catch (BadInputException e) {
                throw files.get(0).equals(file)
                                && !String.valueOf(e.getMessage()).startsWith(place())
                        ? new BadInputException(place() + ": " + e.getMessage(), e)
                        : e;
            }
        }

        private void parseLine(String line) {
            Matcher command = COMMAND.matcher(line);
            Matcher row = REW_ROW.matcher(line);
            if (line.startsWith(REW_COLUMNS)) {
                inRewTable = true;
                inHeading = false;
            } else if (inRewTable && row.matches()) {
                rewRow(row);
            } else if (command.matches()) {
                command(command.group(1), command.group(2));
            } else {
                BadInputException.require(
                        !line.matches("(?s)(filter ?\\d* |\\d+ )?(on|true) .*\\d.*|(preamp|graphiceq) -?\\d.*"),
                        "a command needs a colon, as in \"Filter 1: ON PK Fc 105 Hz Gain -3.5 dB Q 0.7\"");
                skipUnknownLine();
            }
        }

        private void command(String name, String text) {
            switch (name) {
                case "filter" -> filter(text);
                case "preamp" -> {
                    double gainDb = amount(text, "db", "-6.5 dB");
                    ears().forEach(ear -> ear.amplify(gainDb));
                }
                case "graphiceq" -> {
                    LevelCurve curve = curve(text);
                    ears().forEach(ear -> ear.add(curve));
                }
                case "delay" -> {
                    boolean inSamples = text.endsWith("samples");
                    double delay = amount(text, inSamples ? "samples" : "ms", "0.5 ms or 24 samples");
                    BadInputException.require(delay >= 0, "a delay cannot be negative");
                    ears().forEach(ear -> ear.delay(inSamples ? 0 : delay / 1000, inSamples ? delay : 0));
                }
                case "channel" -> select(text);
                case "device" -> device(text);
                case "stage" ->
                    BadInputException.require(
                            text.matches("(capture )?p(re|ost)-mix( capture)?"),
                            "only one of the stages pre-mix and post-mix can be applied");
                case "equaliser", "equalizer" -> {
                    if (!text.matches("generic.*|extended|fbq2496|equali[sz]er apo")) {
                        warn(
                                "these settings are for another equalizer than REW's Generic, which may define Q and shelves"
                                        + " differently; they are applied as Equalizer APO would");
                    }
                }
                case "convolution" ->
                    throw new BadInputException("Convolution is not applied; give its sound file itself as the filter");
                case "copy", "if", "elseif", "else", "endif", "eval", "vstplugin", "loudnesscorrection" ->
                    throw new BadInputException(
                            "the command "
                                    + lines.get(number - 1).split(":", 2)[0].strip()
                                    + " is not supported, and the sound would differ without it; remove it if it is not needed");
                default -> {
                    BadInputException.require(
                            inHeading || !text.matches("(?s)on .*"), "\"{}\" is not a command; write Filter", name);
                    skipUnknownLine();
                }
            }
        }

        private void filter(String text) {
            inHeading = false;
            if (text.matches("(on|off) none.*")) {
                return;
            }
            if (text.matches("(?s)off( .*)?")) {
                warn("a filter that is switched off is left out");
                return;
            }
            BadInputException.require(text.startsWith("on "), "a filter begins with ON or OFF, and then its type");
            CookbookFilter filter = FilterLine.parse(text.substring(3), this::warn);
            ears().forEach(ear -> ear.add(place(), filter));
        }

        /** In REW's table of filters, a type that has no gain leaves that cell empty. */
        private void rewRow(Matcher row) {
            String type = row.group(2);
            String[] cells = row.group(3).strip().split(" ", -1);
            List<String> forms = type.matches("pk|modal|[lh]s.*") || cells.length > 2
                    ? List.of(" fc {} hz", " gain {} db", " q {}")
                    : List.of(" fc {} hz", " q {}");
            StringBuilder text = new StringBuilder((row.group(1).equals("true") ? "on " : "off ") + type);
            for (int i = 0; i < Math.min(cells.length, forms.size()); i++) {
                text.append(Numbers.fill(forms.get(i), cells[i]));
            }
            filter(text.toString());
        }

        private LevelCurve curve(String text) {
            TreeMap<Double, Double> points = new TreeMap<>();
            for (String pair : text.split(";", -1)) {
                Matcher point = POINT.matcher(pair.strip());
                if (!pair.isBlank()) {
                    BadInputException.require(
                            point.matches() && FilterLine.number(point.group(1)) > 0,
                            "\"{}\" is not a frequency above zero and a gain, such as \"100 -3.5\"",
                            pair.substring(0, Math.min(pair.length(), 40)).strip());
                    double gainDb = FilterLine.number(point.group(2));
                    Double earlier = points.put(FilterLine.number(point.group(1)), gainDb);
                    BadInputException.require(
                            earlier == null || earlier == gainDb, "{} Hz has two different gains", point.group(1));
                }
            }
            BadInputException.require(!points.isEmpty(), "GraphicEQ needs frequencies and gains");
            return new LevelCurve(
                    points.keySet().stream().mapToDouble(hz -> hz).toArray(),
                    points.values().stream().mapToDouble(db -> db).toArray());
        }

        private void select(String text) {
            List<String> names = List.of(text.split("[ ,]+", -1));
            BadInputException.require(
                    names.stream().allMatch(name -> name.matches("all|[lrc]|lfe|sub|r[lrc]|s[lr]|[1-9]\\d?")),
                    "a channel is L, R, all, a number, or one of C, LFE, RL, RR, RC, SL and SR");
            List<FilterChain> ears = new ArrayList<>();
            if (names.stream().anyMatch(name -> name.matches("all|l|1"))) {
                ears.add(left);
            }
            if (names.stream().anyMatch(name -> name.matches("all|r|2"))) {
                ears.add(right);
            }
            selected = ears;
        }

        private void device(String pattern) {
            if (!pattern.equals("all")) {
                devices.add(pattern);
                BadInputException.require(
                        devices.size() == 1,
                        "there are settings for several devices; keep only those of the headphones");
                warn("Device is not checked; the filters are applied whatever the sound card");
            }
        }

        /** Returns the filter chains of the ears to which the current command applies. */
        private List<FilterChain> ears() {
            if (selected.isEmpty()) {
                warn("a command for other channels than left and right is left out");
            }
            applied |= !selected.isEmpty();
            return selected;
        }

        private double amount(String text, String unit, String example) {
            Matcher amount = AMOUNT.matcher(text);
            BadInputException.require(
                    amount.matches() && amount.group(2).equals(unit), "this needs an amount such as {}", example);
            return FilterLine.number(amount.group(1));
        }

        private void skipUnknownLine() {
            if (!inHeading) {
                BadInputException.require(
                        !FILTER_SETTINGS.matcher(plain(lines.get(number - 1))).find(),
                        "this looks like a filter, but does not begin with \"Filter:\"; put # before it to leave it out");
                warn("a line that is no command of Equalizer APO is left out");
            }
        }

        private void warn(String warning) {
            linesByWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(number);
        }

        private String place() {
            return file + ":" + number;
        }
    }
}
