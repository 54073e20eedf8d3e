package org.tragus.protocols.format;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.DioticHrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Silence;
import org.tragus.stimuli.sound.Sound;

/** Reads a block's {@code stimulus} and {@code target}, once the variable has a value. */
final class StimulusReader {
    private static final ValueType<Double> ANGLE = ValueType.in(Unit.DEGREES);

    private static final Key<YamlNode> SOUND = Key.required(
            "sound",
            ValueType.ANY.shaped(new ValueShape.Either(new ValueShape.Typed(SoundTypes.TABLE), ValueShape.Plain.TEXT)));
    private static final Key<YamlNode> HRTF = Key.required("hrtf", ValueType.ANY.shaped(ValueShape.Plain.TEXT));
    private static final Key<Double> AZIMUTH = Key.optional("azimuth", ANGLE);
    private static final Key<Double> ELEVATION =
            Key.optional("elevation", ANGLE.that(degrees -> Math.abs(degrees) <= 90, "from -90 to 90 deg"));
    private static final Key<Double> GAIN =
            Key.optional("gain", ValueType.DECIBELS.that(decibels -> Math.abs(decibels) <= 200, "from -200 to 200 dB"));
    private static final Key<List<Modification>> MODIFY = Key.optional("modify", ModificationTable.LIST);
    private static final Key<Boolean> ALLOW_REVERSED = Key.optional("allow-reversed-ears", ValueType.FLAG);

    static final List<Key<?>> STIMULUS = List.of(SOUND, HRTF, AZIMUTH, ELEVATION, GAIN, MODIFY, ALLOW_REVERSED);
    static final List<Key<?>> TARGET = List.of(
            Key.optional(SOUND.name(), SOUND.type()),
            Key.optional(HRTF.name(), HRTF.type()),
            AZIMUTH,
            ELEVATION,
            GAIN,
            MODIFY);

    private final YamlNode stimulus;
    private final YamlNode target;
    private final NamedSounds sounds;
    private final Set<List<Object>> passed = new HashSet<>();

    StimulusReader(YamlNode stimulus, YamlNode target, NamedSounds sounds) {
        this.stimulus = stimulus;
        this.target = target;
        this.sounds = sounds;
    }

    /** The sections' own nodes and those of the sounds that they name, where references may stand. */
    Set<String> references(Role role, Scope scope) {
        YamlNode section = Problems.attempt(() -> scope.resolve(role == Role.REFERENCE ? stimulus : target))
                .orElse(stimulus);
        Set<String> names = new HashSet<>(section.references());
        if (section instanceof YamlNode.Mapping mapping) {
            mapping.get(SOUND.name()).ifPresent(sound -> names.addAll(sounds.references(sound, scope)));
        }
        return names;
    }

    /** The sound and how the target differs, for a methods section. Factors and the variable stand as their names. */
    String describe(Scope scope) {
        YamlNode.Mapping base = scope.read(stimulus, ValueType.MAPPING);
        Function<YamlNode, String> words = node -> node.written(scalar -> scalar.reference()
                        .map(name -> {
                            String root = name.split("\\.", 2)[0];
                            return scope.names().containsKey(root)
                                            && !scope.levels().containsKey(root)
                                    ? scope.resolve(scalar).written(YamlNode.Scalar::text)
                                    : name;
                        })
                        .orElse(scalar.text()))
                .replaceAll("[{}\\[\\]]|type: |modify: ", "")
                .replace(":", "");
        String sound = words.apply(sounds.definition(base.get(SOUND.name()).orElseThrow(), scope));
        String changes = scope.read(target, ValueType.MAPPING).pairs().stream()
                .map(pair -> pair.value() instanceof YamlNode.Scalar value
                                && value.references().stream().anyMatch(scope.levels()::containsKey)
                        ? "the condition's " + pair.key().text()
                        : words.apply(new YamlNode.Mapping(List.of(pair), base.location())))
                .collect(Collectors.joining(" and "));
        return "the sound " + sound.replaceFirst(", (.*)", " ($1)")
                + base.get(MODIFY.name())
                        .map(list -> ", modified by " + words.apply(list))
                        .orElse("") + (changes.isEmpty() ? "" : ", and in the target " + changes);
    }

    Stimulus silence() {
        return new Stimulus(
                new Sound(new Silence(0.1), 0, 1, 0),
                new DioticHrtf(sounds.sampleRateHz()),
                Direction.AHEAD,
                0,
                List.of());
    }

    Stimulus read(Role role, Scope scope) {
        return assemble(sections(role, scope));
    }

    /** Reads the stimulus and tries its response, which finds what only the HRTF can tell. */
    Stimulus check(Role role, Scope scope) {
        List<Section> sections = sections(role, scope);
        Stimulus result = assemble(sections);
        // The sound has no part in what follows.
        List<Object> tried = List.of(role, result.hrtf(), result.direction(), result.modifications());
        if (passed.contains(tried)) {
            return result;
        }
        Section aimed = deciding(sections, AZIMUTH);
        Location direction =
                aimed.locationOf(result.direction().elevationDeg() != 0 && aimed.has(ELEVATION) ? ELEVATION : AZIMUTH);
        scope.problems()
                .at(direction, () -> result.hrtf().caution(result.direction()))
                .ifPresent(caution -> scope.problems().warn(direction, caution));
        deciding(sections, MODIFY).blaming(MODIFY, () -> result.modifiedHrtf().at(result.direction()));
        checkEars(sections, result);
        passed.add(tried);
        return result;
    }

    private List<Section> sections(Role role, Scope scope) {
        Optional<Section> base = Problems.attempt(() -> scope.read(stimulus, Section.type("a stimulus", STIMULUS)));
        Stream<Section> changes = role == Role.REFERENCE
                ? Stream.empty()
                : Stream.of(scope.read(target, Section.type("a target", TARGET)));
        return Stream.concat(Stream.of(base.orElseThrow(ReportedException::new)), changes)
                .toList();
    }

    private Stimulus assemble(List<Section> sections) {
        Optional<HrtfSource> hrtf = Problems.attempt(() -> source(sections));
        Sound sound = deciding(sections, SOUND).findAs(SOUND, sounds.kind()).orElseThrow(ReportedException::new);
        return new Stimulus(
                sound,
                hrtf.orElseThrow(ReportedException::new).hrtf(),
                new Direction(
                        deciding(sections, AZIMUTH).find(AZIMUTH).orElse(0.0),
                        deciding(sections, ELEVATION).find(ELEVATION).orElse(0.0)),
                deciding(sections, GAIN).find(GAIN).orElse(0.0),
                sections.stream()
                        .flatMap(section -> section.find(MODIFY).orElse(List.of()).stream())
                        .toList());
    }

    private HrtfSource source(List<Section> sections) {
        return deciding(sections, HRTF)
                .findAs(HRTF, InputFiles.hrtf(sounds.sampleRateHz()))
                .orElseThrow(ReportedException::new);
    }

    /** A target that only swaps the ears is a contrast that was asked for, so only the HRTF's own section is judged. */
    private void checkEars(List<Section> sections, Stimulus result) {
        Section owner = deciding(sections, HRTF);
        if (!owner.equals(sections.get(sections.size() - 1))
                || !result.modifiedHrtf().earsReversed()
                || sections.get(0).find(ALLOW_REVERSED).orElse(false)) {
            return;
        }
        HrtfSource source = source(sections);
        if (source.hrtf().earsReversed()) {
            owner.scope()
                    .problems()
                    .error(
                            owner.locationOf(HRTF),
                            source.reversalNotice()
                                    + "; correct it with \"modify: [swap-ears]\" in the stimulus, or add \"allow-reversed-ears: true\" if it is meant");
        } else {
            owner.scope()
                    .problems()
                    .warn(
                            owner.locationOf(MODIFY),
                            "the ears of " + source.name()
                                    + " are the right way round, so swap-ears makes them reversed; add \"allow-reversed-ears: true\" if that is meant");
        }
    }

    /** The target if it has the key, and otherwise the stimulus. */
    private static Section deciding(List<Section> sections, Key<?> key) {
        Section last = sections.get(sections.size() - 1);
        return last.has(key) ? last : sections.get(0);
    }
}
