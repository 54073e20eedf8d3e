package org.tragus.protocols.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.headphone.Equalization;
import org.tragus.stimuli.headphone.HeadphoneFilter;
import org.tragus.stimuli.headphone.HeadphoneText;
import org.tragus.stimuli.headphone.Placements;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** The value of {@code audio.headphones}: none, measurements to invert, or a filter to apply as it is. */
final class HeadphoneKeys {
    private static final Key<List<Path>> MEASUREMENTS = Key.optional(
            "measurements",
            InputFiles.PATH.nonEmptyList(),
            "Files or folders with measurements of the headphones, which are inverted.");
    private static final Key<Equalization.Inversion> METHOD = Key.withDefault(
            "method",
            ValueType.oneOf(Equalization.Inversion.class),
            Words.of(Equalization.DEFAULT.method()),
            "How the measurements are inverted.");
    private static final Key<Double> MAX_BOOST = Key.withDefault(
            "max-boost",
            ValueType.DECIBELS,
            new Quantity(Equalization.DEFAULT.maxBoostDb(), Unit.DECIBELS).exact(),
            "The most that the inverse filter may amplify.");
    private static final Key<Path> FILTER =
            Key.optional("filter", InputFiles.PATH, "A file with a filter, which is applied as it is.");

    static final List<Key<?>> ALL = List.of(MEASUREMENTS, METHOD, MAX_BOOST, FILTER);

    static final ValueType<Optional<Hrir>> TYPE = type(HeadphoneText.DEFAULT_RATE_HZ);

    private HeadphoneKeys() {}

    /** Equalizer text and tables of levels have no sample rate of their own, and are turned into taps at this one. */
    static ValueType<Optional<Hrir>> type(int rateHz) {
        return (node, scope) -> {
            if (node instanceof YamlNode.Scalar scalar && scalar.isNone()) {
                return Optional.empty();
            }
            HeadphoneFilter filter = node instanceof YamlNode.Mapping mapping
                    ? declared(new Section(mapping, "headphones", ALL, scope), rateHz)
                    : inferred(node, scope, rateHz);
            // A value from a flag or from a subject's attribute has a place that names it already.
            String topic = node.location().toString().endsWith("headphones") ? "" : "headphones: ";
            filter.warnings().forEach(warning -> scope.problems().warn(node.location(), topic + warning));
            return Optional.of(filter.response());
        };
    }

    private static HeadphoneFilter declared(Section section, int rateHz) {
        Optional<Path> filter = section.find(FILTER);
        Optional<List<Path>> measurements = section.find(MEASUREMENTS);
        section.require(
                filter.isPresent() != measurements.isPresent(),
                FILTER,
                "headphones takes either measurements or a filter");
        if (filter.isPresent()) {
            section.require(
                    !section.has(METHOD) && !section.has(MAX_BOOST),
                    FILTER,
                    "a filter is applied as it is; method and max-boost belong to measurements");
            return section.blaming(FILTER, () -> readFilter(filter.get(), section.mapping(), section.scope(), rateHz));
        }
        Equalization equalization =
                section.blaming(MAX_BOOST, () -> new Equalization(section.get(METHOD), section.get(MAX_BOOST)));
        return section.blaming(
                MEASUREMENTS,
                () -> designFilter(
                        measurements.orElseThrow(), equalization, section.mapping(), section.scope(), rateHz));
    }

    /** Reads a bare path, which is allowed if the file itself shows whether it is a filter or a measurement. */
    private static HeadphoneFilter inferred(YamlNode node, Scope scope, int rateHz) {
        List<Path> paths = MEASUREMENTS.type().read(node, scope);
        Path first = paths.get(0);
        if (paths.size() == 1 && HeadphoneText.isFilter(first)) {
            return readFilter(first, node, scope, rateHz);
        }
        if (paths.size() > 1
                || Files.isDirectory(first)
                || Placements.isSofa(first)
                || HeadphoneText.isTextFile(first)) {
            return designFilter(paths, Equalization.DEFAULT, node, scope, rateHz);
        }
        String written = node.written(YamlNode.Scalar::text);
        BadInputException.require(
                HeadphoneFilter.isMarked(first),
                "a WAV file can be a filter or a measurement; write {filter: {}} to apply it as it is, or {measurements: {}} to invert it",
                written,
                written);
        return readFilter(first, node, scope, rateHz);
    }

    private static HeadphoneFilter readFilter(Path file, YamlNode node, Scope scope, int rateHz) {
        reportMisread(List.of(file), node, scope);
        return scope.files()
                .load(
                        HeadphoneFilter.class,
                        HeadphoneText.withIncluded(file),
                        FILTER,
                        () -> HeadphoneFilter.read(file, rateHz, scope.readAsRelease010()));
    }

    private static void reportMisread(List<Path> files, YamlNode node, Scope scope) {
        files.stream()
                .filter(file -> scope.readAsRelease010() && !Placements.isSofa(file) && !HeadphoneText.isTextFile(file))
                .map(file -> SoundFileReader.readAs(file, Placements.MAX_SECONDS, true))
                .forEach(sound -> NamedSounds.report(sound.warnings(), node.location(), scope));
    }

    private static HeadphoneFilter designFilter(
            List<Path> paths, Equalization equalization, YamlNode node, Scope scope, int rateHz) {
        List<Path> files =
                paths.stream().flatMap(path -> Placements.files(path).stream()).toList();
        reportMisread(files, node, scope);
        return scope.files()
                .load(
                        HeadphoneFilter.class,
                        files,
                        equalization,
                        () -> equalization.design(Placements.read(files, rateHz, scope.readAsRelease010())));
    }
}
