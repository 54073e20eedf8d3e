package org.tragus.protocols.format;

import static org.tragus.protocols.format.ModificationEntries.entry;

import java.nio.file.Path;
import java.util.List;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.TypeRegistry;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.modify.filter.InvertLoudspeaker;
import org.tragus.stimuli.modify.window.EnergyWindow;
import org.tragus.stimuli.modify.window.FrequencyWindow;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** The modifications that filter or window an HRTF and have several settings. */
final class FilterKeys {
    private static final double MAX_RESPONSE_SECONDS = 2;

    private static final Key<Double> FREQUENCY = Key.required(
            "frequency", ValueType.HERTZ, "The centre frequency of a peak, or the middle of the slope of a shelf.");
    private static final Key<Double> GAIN =
            Key.required("gain", ValueType.DECIBELS, "The gain at the peak or on the shelf.");
    private static final Key<Double> QUALITY = Key.withDefault(
            "q", ValueType.NUMBER, "1", "The quality factor. A higher one gives a narrower peak or a steeper shelf.");
    private static final Key<SoundFile> RESPONSE = Key.required(
            "response",
            ValueType.of(ValueShape.Plain.TEXT, (node, scope) -> {
                Path file = InputFiles.PATH.read(node, scope);
                SoundFile response = scope.files()
                        .load(
                                SoundFile.class,
                                List.of(file),
                                "loudspeaker",
                                () -> SoundFileReader.readAs(file, MAX_RESPONSE_SECONDS, scope.readAsRelease010()));
                NamedSounds.report(response.warningsAsResponse(file.toString()), node.location(), scope);
                return response;
            }),
            "A mono WAV file with the loudspeaker's impulse response, whose magnitude is divided out.");
    private static final Key<Double> RANGE = Key.withDefault(
            "range", ValueType.DECIBELS, "20 dB", "How far below its peak the response is still inverted.");
    private static final Key<Double> TO = Key.withDefault(
            "to", ValueType.NUMBER, "0.98", "The share of each ear's energy after which its taps are set to zero.");
    private static final Key<Double> FROM = Key.withDefault(
            "from", ValueType.NUMBER, "0.02", "The share of each ear's energy before which its taps are set to zero.");
    private static final Key<Double> CYCLES =
            Key.required("cycles", ValueType.NUMBER, "How many cycles of each frequency are kept after the onset.");
    private static final Key<Double> SHORTEST = Key.withDefault(
            "shortest", ValueType.DURATION, "0.003 s", "The shortest window, which holds at high frequencies.");

    /** The square root of 1/2, which gives the steepest shelf that does not overshoot. */
    private static final Key<Double> SHELF_QUALITY = QUALITY.defaultingTo("0.7071067811865476");

    static final List<TypeRegistry.Entry<Boolean, Expression<List<Modification>>>> ENTRIES = List.of(
            band("equalizer", Equalizer.Shape.PEAK, QUALITY),
            band("low-shelf", Equalizer.Shape.LOW_SHELF, SHELF_QUALITY),
            band("high-shelf", Equalizer.Shape.HIGH_SHELF, SHELF_QUALITY),
            entry(
                    "invert-loudspeaker",
                    List.of(RESPONSE, RANGE),
                    settings -> new InvertLoudspeaker(settings.get(RESPONSE), settings.get(RANGE))),
            entry(
                    "energy-window",
                    List.of(TO, FROM),
                    settings -> new EnergyWindow(settings.get(FROM), settings.get(TO))),
            entry(
                    "frequency-window",
                    List.of(CYCLES, SHORTEST),
                    settings -> new FrequencyWindow(settings.get(CYCLES), settings.get(SHORTEST))));

    private FilterKeys() {}

    private static TypeRegistry.Entry<Boolean, Expression<List<Modification>>> band(
            String name, Equalizer.Shape shape, Key<Double> quality) {
        return entry(
                name,
                List.of(FREQUENCY, GAIN, quality),
                settings -> new Equalizer(shape, settings.get(FREQUENCY), settings.get(GAIN), settings.get(quality)));
    }
}
