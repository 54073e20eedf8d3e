package org.tragus.stimuli.headphone;

import static java.lang.StrictMath.pow;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.headphone.CookbookFilter.Shape;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Reads a filter such as {@code PK Fc 105 Hz Gain -3.5 dB Q 0.7}, with the meanings and defaults of Equalizer APO. */
final class FilterLine {
    static final String NUMBER = "[-+]?(?:\\d{1,20}(?:[.,]\\d{0,20})?|[.,]\\d{1,20})(?:e[-+]?\\d{1,2})?";

    private static final Pattern TYPE = Pattern.compile("([a-z]+\\d?)(?:[_ ]?(q)(?= fc))?(?: ?(" + NUMBER + ") ?db)?");
    private static final Pattern SETTING =
            Pattern.compile(" ?(?:fc ?(?<fc>\\d[\\d., ]{0,20}(?:e\\+?\\d\\d?)?) ?(?<kilo>k?)h ?z"
                    + "|gain ?(?<gain>" + NUMBER + ") ?db|q ?(?<q>" + NUMBER + ")|bw oct ?(?<bw>" + NUMBER + ")"
                    + "|t60 target ?(?<t60>" + NUMBER + ") ?ms)");

    private static final double DEFAULT_SHELF_SLOPE = 0.9;
    private static final double DEFAULT_NOTCH_Q = 30;
    private static final double MAX_AUDIBLE_KHZ = 24;

    private final String type;
    private final Shape shape;
    private final Map<String, String> settings = new HashMap<>();
    private final Consumer<String> warnings;

    private FilterLine(String text, Consumer<String> warnings) {
        this.warnings = warnings;
        Matcher start = TYPE.matcher(text);
        BadInputException.require(start.lookingAt(), "a filter's type, such as PK, must follow ON");
        type = (start.group(1) + (start.group(2) == null ? "" : "q")).toUpperCase(Locale.ROOT);
        shape = switch (type) {
            case "PK", "PEQ", "MODAL" -> Shape.PEAK;
            case "LS", "LSC", "LSQ" -> Shape.LOW_SHELF;
            case "HS", "HSC", "HSQ" -> Shape.HIGH_SHELF;
            case "LP", "LPQ" -> Shape.LOW_PASS;
            case "HP", "HPQ" -> Shape.HIGH_PASS;
            case "LP1" -> Shape.FIRST_ORDER_LOW_PASS;
            case "HP1" -> Shape.FIRST_ORDER_HIGH_PASS;
            case "BP" -> Shape.BAND_PASS;
            case "NO", "NOTCH" -> Shape.NOTCH;
            case "AP" -> Shape.ALL_PASS;
            case "IIR" ->
                throw new BadInputException(
                        "IIR coefficients hold for one sample rate, which the file does not state; save the filter's impulse response as WAV");
            default ->
                throw new BadInputException(
                        "the filter type " + type
                                + " is not one of PK, PEQ, Modal, LS, LSC, LSQ, HS, HSC, HSQ, LP, LPQ, LP1, HP, HPQ, HP1, BP, NO and AP");
        };
        if (start.group(3) != null) {
            BadInputException.require(shape.isShelf(), "only a shelf has a slope");
            settings.put("slope", start.group(3));
        }
        Matcher setting = SETTING.matcher(text);
        for (int at = start.end(); at < text.length(); at = setting.end()) {
            BadInputException.require(
                    setting.region(at, text.length()).lookingAt(),
                    "\"{}\" is not a setting such as Fc 105 Hz, Gain -3.5 dB, Q 0.7 or BW Oct 1",
                    text.substring(at, Math.min(text.length(), at + 40)).strip());
            for (String name : new String[] {"fc", "kilo", "gain", "q", "bw"}) {
                BadInputException.require(
                        setting.group(name) == null
                                || settings.put(name, setting.group(name).strip()) == null,
                        "the filter states a setting twice");
            }
        }
    }

    /** The text is what follows ON, in lower case and with single spaces. */
    static CookbookFilter parse(String text, Consumer<String> warnings) {
        return new FilterLine(text, warnings).filter();
    }

    /** The text matches {@link #NUMBER}. */
    static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private CookbookFilter filter() {
        double frequencyHz = frequencyHz();
        BadInputException.require(frequencyHz >= 1, "a filter's frequency is at least 1 Hz");
        long widths =
                Stream.of("q", "bw", "slope").filter(settings::containsKey).count();
        BadInputException.require(widths <= 1, "a filter takes only one of Q, BW Oct and a slope");
        boolean hasGain = shape == Shape.PEAK || shape.isShelf();
        BadInputException.require(!hasGain || settings.containsKey("gain"), "this filter needs a Gain in dB");
        double gainDb = FilterChain.requireGain(value("gain", 0));
        BadInputException.require(
                shape != Shape.BAND_PASS || gainDb == 0,
                "a band-pass has no gain; for the peak that some equalizers call BP, write PK");
        if (!hasGain && gainDb != 0) {
            warnings.accept("a filter of type " + type + " has no gain, so its Gain is left out");
        }
        if (shape.isShelf()) {
            return shelf(frequencyHz, gainDb);
        }
        boolean inOctaves = settings.containsKey("bw");
        BadInputException.require(
                !shape.isFirstOrder() || !(inOctaves || settings.containsKey("q")),
                "a first-order filter has no Q or BW Oct");
        BadInputException.require(
                inOctaves || settings.containsKey("q") || (shape != Shape.PEAK && shape != Shape.ALL_PASS),
                "this filter needs a Q or a BW Oct");
        double width = positive(inOctaves ? "bw" : "q", shape == Shape.NOTCH ? DEFAULT_NOTCH_Q : Math.sqrt(0.5));
        return new CookbookFilter(shape, frequencyHz, hasGain ? gainDb : 0, width, inOctaves);
    }

    /** The cookbook relates a shelf's Q to its slope S, which is 1 at 12 dB an octave: 1/Q^2 = (A + 1/A)(1/S - 1) + 2. */
    private CookbookFilter shelf(double frequencyHz, double gainDb) {
        BadInputException.require(!settings.containsKey("bw"), "a shelf takes a Q or a slope, and no BW Oct");
        double a = Decibels.toAmplitude(gainDb / 2);
        boolean hasQ = settings.containsKey("q");
        double slope = hasQ
                ? 1 / ((pow(positive("q", 1), -2) - 2) / (a + 1 / a) + 1)
                : positive("slope", 12 * DEFAULT_SHELF_SLOPE) / 12;
        double quality = hasQ ? positive("q", 1) : 1 / Math.sqrt((a + 1 / a) * (1 / slope - 1) + 2);
        BadInputException.require(Double.isFinite(quality), "the slope is too steep for this gain");
        boolean atCorner = type.length() == 2 && (hasQ || settings.containsKey("slope"));
        double shift = atCorner ? pow(10, Math.abs(gainDb) / 80 / slope) : 1;
        double centreHz = shape == Shape.LOW_SHELF ? frequencyHz * shift : frequencyHz / shift;
        if (atCorner && hasQ) {
            warnings.accept(Numbers.fill(
                    "as in Equalizer APO, the Fc of {} with a Q is the shelf's corner, which puts its centre at {} Hz;"
                            + " if Fc is the centre, as in older files of AutoEq, write {}C",
                    type,
                    centreHz,
                    type));
        }
        return new CookbookFilter(shape, centreHz, gainDb, quality, false);
    }

    /** REW groups thousands as the computer's language does, so 1.250 Hz and 1,250 Hz may both be 1250 Hz. */
    private double frequencyHz() {
        String text = settings.getOrDefault("fc", "");
        BadInputException.require(!text.isEmpty(), "this filter needs an Fc in Hz");
        boolean kilo = "k".equals(settings.get("kilo"));
        if (text.matches("\\d{1,3}( \\d{3}([.,]\\d+)?|,\\d{3}\\.\\d+|\\.\\d{3},\\d+)")) {
            text = text.replaceFirst("[ .,]", "");
        }
        BadInputException.require(text.matches(NUMBER), "\"{}\" is not a frequency", text);
        double value = number(text);
        if (kilo || !text.matches("[1-9]\\d?[.,]\\d{3}") || value > MAX_AUDIBLE_KHZ) {
            return kilo ? 1000 * value : value;
        }
        String others = settings.getOrDefault("gain", "") + settings.getOrDefault("q", "");
        double thousands = Math.rint(1000 * value);
        if (!others.contains(text.contains(".") ? "," : ".")) {
            BadInputException.require(
                    value < 10, "Fc {} Hz could be {} Hz or {} Hz; write one of those", text, value, thousands);
            warnings.accept(Numbers.fill("Fc {} Hz is read as {} Hz, as in Equalizer APO", text, thousands));
        }
        return thousands;
    }

    private double positive(String name, double fallback) {
        double value = value(name, fallback);
        BadInputException.require(
                value >= 0.001 && value <= 1000, "a Q, bandwidth or slope lies between 0.001 and 1000");
        return value;
    }

    private double value(String name, double fallback) {
        String text = settings.get(name);
        return text == null ? fallback : number(text);
    }
}
