package org.tragus.protocols.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.Spelling;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.level.LevelCheck;
import org.tragus.protocols.plan.AudioSettings;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Order;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.plan.Provenance;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.DecimalComma;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.protocols.yaml.YamlTree;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.TextFile;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.input.Words;

/** Reads and checks a protocol. If anything is wrong, the {@link BadInputException} lists all of it, each with its source line. */
public final class ProtocolReader {
    private static final int MAX_BYTES = 1_000_000;

    private static final int DEFAULT_RATE_HZ = 48_000;

    private static final Key<Integer> SAMPLE_RATE = Key.withDefault(
            "sample-rate",
            ValueType.HERTZ
                    .that(hz -> hz >= 8000 && hz <= 384_000, "from 8 to 384 kHz")
                    .then(Resampler::usableRate),
            DEFAULT_RATE_HZ + " Hz",
            "The rate at which sounds are rendered and played.");
    private static final Key<Quantity> LEVEL = Key.withDefault(
            "level",
            ValueType.QUANTITY
                    .then(level -> level.unit() == Unit.DB_SPL ? level : new Quantity(level.in(Unit.DBFS), Unit.DBFS))
                    .that(level -> Math.abs(level.value()) <= 200, "within 200 dB of zero"),
            "-35 dBFS",
            "The RMS level of a sound from straight ahead through the unmodified HRTF, in dBFS or, after a calibration, in dB SPL.");
    private static final Key<Optional<Hrir>> HEADPHONES = Key.withDefault(
            "headphones",
            HeadphoneKeys.TYPE.shaped(new ValueShape.Either(
                    new ValueShape.Keys(HeadphoneKeys.ALL), new ValueShape.OneOrMore(ValueShape.Plain.TEXT))),
            "none",
            "The headphone equalization: measurements to invert, a filter, or none.");
    static final List<Key<?>> AUDIO_KEYS = List.of(SAMPLE_RATE, LEVEL, HEADPHONES);

    static final List<Key<?>> TEXT_KEYS = Stream.of(Wording.Phrase.values())
            .<Key<?>>map(ProtocolReader::keyOf)
            .toList();

    private static final Key<Double> FORMAT = Key.required(
            "format",
            ValueType.NUMBER.that(format -> format == 1, "1, the only format that this version of Tragus reads"),
            "The version of the protocol format.");
    private static final Key<String> NAME = Key.required("name", ValueType.TEXT, "The protocol's name in results.");
    private static final Key<String> TITLE =
            Key.withDerivedDefault("title", ValueType.TEXT, "the name", "The title that the subject sees.");
    private static final Key<YamlNode.Mapping> PARAMETERS = Key.optional(
            "parameters",
            ValueType.MAPPING.shaped(new ValueShape.Named(ValueShape.Plain.ANY)),
            "Named values, used as $name. A subject's attribute or --set overrides one.");
    private static final Key<Section> AUDIO =
            Key.optional("audio", Section.type("audio", AUDIO_KEYS), "How the sounds are played.");
    private static final Key<Section> TEXT = Key.optional(
            "text", Section.type("text", TEXT_KEYS), "Replaces the words of the subject's window, in any language.");
    private static final Key<YamlNode.Mapping> SOUNDS = Key.optional(
            "sounds",
            ValueType.MAPPING.shaped(new ValueShape.Named(new ValueShape.Typed(SoundTypes.TABLE))),
            "Named sounds, for the stimuli to use.");
    private static final Key<Order> BLOCK_ORDER = Key.withDefault(
            "block-order",
            ValueType.oneOf(List.of(Order.AS_WRITTEN, Order.RANDOM, Order.LATIN_SQUARE)),
            "as-written",
            "The order of the blocks. Training blocks and forms keep their places.");
    private static final Key<List<YamlNode>> BLOCKS = Key.required(
            "blocks",
            ValueType.ANY.shaped(new ValueShape.Keys(BlockReader.KEYS)).nonEmptyList(),
            "The parts of the experiment, each with one task.");
    static final List<Key<?>> KEYS = List.of(FORMAT, NAME, TITLE, PARAMETERS, AUDIO, TEXT, SOUNDS, BLOCK_ORDER, BLOCKS);

    private ProtocolReader() {}

    /** Reads a file or, if there is none of that name, the bundled study. {@code overrides} set parameters. */
    public static Protocol read(String fileOrStudy, Map<String, String> overrides) {
        return read(fileOrStudy, overrides, Rig.UNCALIBRATED);
    }

    /** Reads it for a machine with its own calibration and ceilings. */
    public static Protocol read(String fileOrStudy, Map<String, String> overrides, Rig rig) {
        return parse(source(fileOrStudy, overrides), Optional.of(rig));
    }

    /** A protocol's parameters, with their defaults as written; none if it cannot be read that far. */
    public static Map<String, String> defaults(String fileOrStudy) {
        return defaults(source(fileOrStudy, Map.of()));
    }

    public static Map<String, String> defaults(ProtocolSource source) {
        Map<String, String> defaults = new LinkedHashMap<>();
        Problems.attempt(() -> YamlTree.ofFile(source.text(), source.name(), source.folder(), new Problems()))
                .map(root -> root instanceof YamlNode.Mapping mapping
                        ? declared(mapping).pairs()
                        : List.<YamlNode.Pair>of())
                .orElse(List.of())
                .forEach(pair -> defaults.put(pair.key().text(), pair.value().written(YamlNode.Scalar::text)));
        return defaults;
    }

    /** The text of a file or bundled study, which is not checked yet. */
    public static ProtocolSource source(String fileOrStudy, Map<String, String> overrides) {
        Path file = UserPath.of(fileOrStudy);
        if (!Files.isRegularFile(file) && Studies.names().contains(fileOrStudy)) {
            return new ProtocolSource(fileOrStudy, Studies.text(fileOrStudy), Path.of(""), overrides, Path.of(""));
        }
        BadInputException.require(
                Files.exists(file),
                "{}: there is no such file or bundled study{}",
                fileOrStudy,
                fileOrStudy.contains(".") ? "" : Spelling.advice(fileOrStudy, Studies.names()));
        return new ProtocolSource(
                fileOrStudy,
                TextFile.read(file, MAX_BYTES),
                file.toAbsolutePath().resolveSibling(""),
                overrides,
                Path.of(""));
    }

    /** Reads text that messages call {@code name}, with its paths relative to {@code folder}. */
    public static Protocol parse(String text, String name, Path folder, Map<String, String> overrides) {
        return parse(new ProtocolSource(name, text, folder, overrides, Path.of("")), Optional.of(Rig.UNCALIBRATED));
    }

    /** Without a rig the level is not checked, which is for rendering a stored session again, never for playing. */
    public static Protocol parse(ProtocolSource source, Optional<Rig> rig) {
        return parse(source, rig, LevelCheck.refusing());
    }

    /**
     * Reads the protocol of a session that has begun. A value between the bounds that is too loud is only a warning here,
     * since the session ends a run that comes to it.
     */
    public static Protocol parseToContinue(ProtocolSource source, Rig rig) {
        return parse(source, Optional.of(rig), LevelCheck.warningBetweenBounds());
    }

    private static Protocol parse(ProtocolSource source, Optional<Rig> rig, LevelCheck levels) {
        Problems problems = new Problems();
        return problems.outcome(() -> {
            Scope empty = Scope.empty(problems, new InputFiles(source.readAsRelease010(), source.resolver()));
            YamlNode.Mapping root = empty.read(
                    YamlTree.ofFile(source.text(), source.name(), source.folder(), problems), ValueType.MAPPING);
            Scope parameters = Parameters.bind(declared(root), source, used(root), empty);
            reportDecimalCommas(empty);
            return protocol(new Section(root, "a protocol", KEYS, parameters), source, rig, levels);
        });
    }

    /** Release 0.1.0 accepted {@code {name: half, scale: 0,5}} as a level, with a scale of 0. */
    private static void reportDecimalCommas(Scope scope) {
        for (DecimalComma comma : scope.problems().certainCommas()) {
            Location place = comma.places().get(0);
            if (scope.readAsRelease010()) {
                scope.misreadInRelease010(
                        place,
                        Numbers.fill(
                                "{}: \"{},{}\" was read as {}", place, comma.whole(), comma.fraction(), comma.whole()));
            } else {
                scope.problems().error(place, comma.message());
            }
        }
    }

    /** A misspelt heading still declares its parameters, or each use of one would be a further error. */
    private static YamlNode.Mapping declared(YamlNode.Mapping root) {
        return root.pairs().stream()
                .filter(pair -> Spelling.nearest(pair.key().text(), List.of(PARAMETERS.name()))
                        .isPresent())
                .flatMap(pair -> pair.value() instanceof YamlNode.Mapping mapping ? Stream.of(mapping) : Stream.empty())
                .findFirst()
                .orElse(new YamlNode.Mapping(List.of(), root.location()));
    }

    private static Set<String> used(YamlNode.Mapping root) {
        Set<String> names = new HashSet<>(root.references());
        if (root.get(BLOCKS.name()).orElse(root) instanceof YamlNode.Items blocks) {
            blocks.items()
                    .forEach(block ->
                            BlockReader.onlyIfParameter(block).ifPresent(name -> names.addAll(name.references())));
        }
        return names;
    }

    private static Protocol protocol(Section root, ProtocolSource source, Optional<Rig> rig, LevelCheck levels) {
        Scope scope = root.scope();
        Section audioKeys = root.usable(AUDIO)
                .orElseGet(() -> new Section(
                        new YamlNode.Mapping(List.of(), root.mapping().location()), "audio", AUDIO_KEYS, scope));
        int rateHz = audioKeys.usable(SAMPLE_RATE).orElse(DEFAULT_RATE_HZ);
        NamedSounds sounds = new NamedSounds(
                Problems.attempt(() -> root.find(SOUNDS)
                        .orElse(new YamlNode.Mapping(List.of(), root.mapping().location()))),
                rateHz);
        sounds.check(scope);
        BlockReader reader = new BlockReader(scope, sounds, levels);
        Optional<List<Optional<Block>>> read = Problems.attempt(() -> Problems.each(root.get(BLOCKS), reader::read));
        AudioSettings audio = new AudioSettings(
                rateHz,
                audioKeys.get(LEVEL),
                audioKeys.get(HEADPHONES.as(HeadphoneKeys.type(rateHz))),
                rig.orElse(Rig.UNCALIBRATED));
        if (rig.isPresent()) {
            audioKeys.require(
                    audio.level().unit() != Unit.DB_SPL
                            || rig.get().calibration().isPresent(),
                    LEVEL,
                    "a level in dB SPL needs a calibration of this machine; run \"tragus calibrate\", or give it in dBFS");
            levels.run(audio, audioKeys.locationOf(LEVEL), scope.problems());
        }

        List<Block> blocks = read.orElseThrow(ReportedException::new).stream()
                .flatMap(Optional::stream)
                .toList();
        Order order = root.get(BLOCK_ORDER);
        root.require(!blocks.isEmpty(), BLOCKS, "only-if skips every block; set one of their parameters");
        root.require(
                order == Order.AS_WRITTEN || blocks.stream().noneMatch(Block::dependent),
                BLOCK_ORDER,
                "blocks that use what earlier ones found must stay as written");

        return new Protocol(
                root.get(NAME),
                root.find(TITLE).orElse(root.get(NAME)),
                audio,
                wording(root.find(TEXT)),
                order,
                blocks,
                new Provenance(source, Parameters.resolved(scope), scope.files().hashes()),
                scope.problems().warnings());
    }

    private static Wording wording(Optional<Section> text) {
        Map<Wording.Phrase, String> replaced = new EnumMap<>(Wording.Phrase.class);
        for (Wording.Phrase phrase : Wording.Phrase.values()) {
            text.flatMap(section -> section.find(keyOf(phrase))).ifPresent(words -> replaced.put(phrase, words));
        }
        return new Wording(Map.copyOf(replaced));
    }

    private static Key<String> keyOf(Wording.Phrase phrase) {
        String description = "Replaces this phrase of the subject's window.";
        return phrase == Wording.Phrase.MUTED
                ? Key.withDerivedDefault(
                        Words.of(phrase),
                        ValueType.TEXT,
                        "face-ahead if that is replaced, or else \"" + phrase.english() + "\"",
                        description)
                : Key.withDefault(Words.of(phrase), ValueType.TEXT, phrase.english(), description);
    }
}
