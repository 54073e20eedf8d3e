package org.tragus.protocols.format;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.expression.Bindings;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.plan.StimulusDescription;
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

/** Reads a block's {@code stimulus} and {@code target} into descriptions that a trial evaluates. */
final class StimulusReader {
    private static final double PLACEHOLDER_SECONDS = 0.1;

    private static final Key<YamlNode> SOUND = Key.required(
            "sound",
            ValueType.ANY.shaped(new ValueShape.Either(new ValueShape.Typed(SoundTypes.TABLE), ValueShape.Plain.TEXT)),
            "A name from \"sounds\", a mono sound file, or a sound that is written out.");
    private static final Key<YamlNode> HRTF = Key.required(
            "hrtf",
            ValueType.ANY.shaped(ValueShape.Plain.TEXT),
            "An HRTF file, builtin:kemar, builtin:sphere, or none for the same signal at both ears.");
    private static final Key<Double> AZIMUTH = Key.withDefault(
            "azimuth",
            ValueType.in(Unit.DEGREES),
            "0",
            "The direction seen from above: 0 is ahead, 90 left and -90 right.");
    private static final Key<Double> ELEVATION = Key.withDefault(
            "elevation", ValueType.between(-90, 90, Unit.DEGREES), "0", "The angle above the horizontal plane.");
    private static final Key<Double> GAIN = Key.withDefault(
            "gain", ValueType.between(-200, 200, Unit.DECIBELS), "0 dB", "A gain that is added to the level.");
    private static final Key<Expression<List<Modification>>> MODIFY = Key.optional(
            "modify",
            ModificationTable.LIST,
            "Modifications of the HRTF, applied in order. The target's come after the stimulus's.");
    private static final Key<Boolean> ALLOW_REVERSED = Key.withDefault(
            "allow-reversed-ears", ValueType.FLAG, "false", "Whether an HRTF with reversed ears is meant.");

    static final List<Key<?>> STIMULUS = List.of(SOUND, HRTF, AZIMUTH, ELEVATION, GAIN, MODIFY, ALLOW_REVERSED);
    static final List<Key<?>> TARGET = Key.all(
            Stream.of(SOUND, HRTF, AZIMUTH, ELEVATION, GAIN)
                    .<Key<?>>map(key ->
                            Key.withDerivedDefault(key.name(), key.type(), "as in the stimulus", key.description()))
                    .toList(),
            MODIFY);

    /**
     * The reference or the target of one condition.
     *
     * @param sections the stimulus, followed by the target if this is one; they give mistakes their places
     */
    record Parsed(Role role, List<Section> sections, StimulusDescription description) {}

    private final YamlNode stimulus;
    private final YamlNode target;
    private final NamedSounds sounds;
    private final Set<List<Object>> passed = new HashSet<>();

    StimulusReader(YamlNode stimulus, YamlNode target, NamedSounds sounds) {
        this.stimulus = stimulus;
        this.target = target;
        this.sounds = sounds;
    }

    /** The names that the stimulus or target refers to, directly or in the sound that it names. */
    Set<String> references(Role role, Scope scope) {
        YamlNode section = Problems.attempt(() -> scope.resolve(role == Role.REFERENCE ? stimulus : target))
                .orElse(stimulus);
        Set<String> names = new HashSet<>(section.references());
        if (section instanceof YamlNode.Mapping mapping) {
            mapping.get(SOUND.name()).ifPresent(sound -> names.addAll(sounds.references(sound, scope)));
        }
        return names;
    }

    /** Words the sound and how the target differs, for a methods section. Factors and the variable appear by name. */
    String inWords(Scope scope) {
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

    /** The stimulus of a task that plays no sound. */
    Stimulus silence() {
        return new Stimulus(
                new Sound(new Silence(PLACEHOLDER_SECONDS), 0, 1, 0),
                new DioticHrtf(sounds.sampleRateHz()),
                Direction.AHEAD,
                0,
                List.of());
    }

    /** Reports any mistake at the variable's current value in the scope. */
    Parsed read(Role role, Scope scope) {
        List<Section> sections = sections(role, scope);
        return new Parsed(role, sections, assemble(sections));
    }

    /** Evaluates the stimulus and tries its response, which finds the mistakes that only the HRTF can reveal. */
    Stimulus check(Parsed parsed, Bindings bindings) {
        List<Section> sections = parsed.sections();
        Stimulus result = parsed.description().evaluate(bindings);
        // The sound has no part in what follows.
        List<Object> tried = List.of(parsed.role(), result.hrtf(), result.direction(), result.modifications());
        if (passed.contains(tried)) {
            return result;
        }
        Section aimed = deciding(sections, AZIMUTH);
        Location direction =
                aimed.locationOf(result.direction().elevationDeg() != 0 && aimed.has(ELEVATION) ? ELEVATION : AZIMUTH);
        bindings.problems()
                .at(direction, () -> result.hrtf().caution(result.direction()))
                .ifPresent(caution -> bindings.problems().warn(direction, caution));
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

    private StimulusDescription assemble(List<Section> sections) {
        Optional<HrtfSource> hrtf = Problems.attempt(() -> source(sections));
        Expression<Sound> sound =
                deciding(sections, SOUND).findAs(SOUND, sounds.type()).orElseThrow(ReportedException::new);
        return new StimulusDescription(
                sound,
                hrtf.orElseThrow(ReportedException::new).hrtf(),
                deciding(sections, AZIMUTH).expression(AZIMUTH),
                deciding(sections, ELEVATION).expression(ELEVATION),
                deciding(sections, GAIN).expression(GAIN),
                ModificationTable.joined(sections.stream()
                        .flatMap(section -> section.find(MODIFY).stream())
                        .toList()));
    }

    private HrtfSource source(List<Section> sections) {
        return deciding(sections, HRTF)
                .findAs(HRTF, InputFiles.hrtf(sounds.sampleRateHz()))
                .orElseThrow(ReportedException::new);
    }

    /** Checks only the section that names the HRTF, since a target that merely swaps the ears is an intended contrast. */
    private void checkEars(List<Section> sections, Stimulus result) {
        Section owner = deciding(sections, HRTF);
        if (!owner.equals(sections.get(sections.size() - 1))
                || !result.modifiedHrtf().earsReversed()
                || sections.get(0).get(ALLOW_REVERSED)) {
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
