package org.tragus.protocols.format;

import java.nio.file.Path;
import java.util.List;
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
    private static final Key<Double> FREQUENCY = Key.required("frequency", ValueType.HERTZ);
    private static final Key<Double> GAIN = Key.required("gain", ValueType.DECIBELS);
    private static final Key<Double> QUALITY = Key.optional("q", ValueType.NUMBER);
    private static final Key<SoundFile> RESPONSE =
            Key.required("response", ValueType.of(ValueShape.Plain.TEXT, (node, scope) -> {
                Path file = InputFiles.PATH.read(node, scope);
                SoundFile response = scope.files()
                        .load(
                                SoundFile.class,
                                List.of(file),
                                "loudspeaker",
                                () -> SoundFileReader.readAs(file, 2, scope.readAsRelease010()));
                NamedSounds.report(response.warningsAsResponse(file.toString()), node.location(), scope);
                return response;
            }));
    private static final Key<Double> RANGE = Key.optional("range", ValueType.DECIBELS);
    private static final Key<Double> TO = Key.optional("to", ValueType.NUMBER);
    private static final Key<Double> FROM = Key.optional("from", ValueType.NUMBER);
    private static final Key<Double> CYCLES = Key.required("cycles", ValueType.NUMBER);
    private static final Key<Double> SHORTEST = Key.optional("shortest", ValueType.DURATION);

    static final List<TypeRegistry.Entry<Boolean, List<Modification>>> ENTRIES = List.of(
            band("equalizer", Equalizer.Shape.PEAK, 1),
            band("low-shelf", Equalizer.Shape.LOW_SHELF, Math.sqrt(0.5)),
            band("high-shelf", Equalizer.Shape.HIGH_SHELF, Math.sqrt(0.5)),
            new TypeRegistry.Entry<>(
                    "invert-loudspeaker",
                    List.of(RESPONSE, RANGE),
                    (section, unused) -> List.of(new InvertLoudspeaker(
                            section.get(RESPONSE), section.find(RANGE).orElse(20.0)))),
            new TypeRegistry.Entry<>(
                    "energy-window",
                    List.of(TO, FROM),
                    (section, unused) -> List.of(new EnergyWindow(
                            section.find(FROM).orElse(0.02), section.find(TO).orElse(0.98)))),
            new TypeRegistry.Entry<>(
                    "frequency-window",
                    List.of(CYCLES, SHORTEST),
                    (section, unused) -> List.of(new FrequencyWindow(
                            section.get(CYCLES), section.find(SHORTEST).orElse(0.003)))));

    private FilterKeys() {}

    private static TypeRegistry.Entry<Boolean, List<Modification>> band(
            String name, Equalizer.Shape shape, double usualQuality) {
        return new TypeRegistry.Entry<>(
                name,
                List.of(FREQUENCY, GAIN, QUALITY),
                (section, unused) -> List.of(new Equalizer(
                        shape,
                        section.get(FREQUENCY),
                        section.get(GAIN),
                        section.find(QUALITY).orElse(usualQuality))));
    }
}
