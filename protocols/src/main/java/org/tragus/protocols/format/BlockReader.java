package org.tragus.protocols.format;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.factor.ConditionTable;
import org.tragus.protocols.factor.EarlierBlocks;
import org.tragus.protocols.factor.Factors;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueShape;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.level.ConditionRange;
import org.tragus.protocols.level.LevelCheck;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.EarlierResults;
import org.tragus.protocols.plan.Order;
import org.tragus.protocols.plan.PresentationOptions;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.Numbers;

/** Reads the blocks, in order, so that each can use what the earlier ones will find. */
final class BlockReader {
    private static final int MAX_TRIALS = 100_000;
    private static final ValueType<Double> BREAK_SECONDS =
            ValueType.SECONDS.that(seconds -> seconds >= 0 && seconds <= 3600, "from 0 to 60 min");

    /** The minimum length of a break in seconds, or empty for no break. */
    private static final ValueType<OptionalDouble> BREAK_TYPE = (node, scope) -> {
        if (node instanceof YamlNode.Scalar scalar && scalar.text().matches("(?i)true|false|none")) {
            return scalar.text().equalsIgnoreCase("true") ? OptionalDouble.of(0) : OptionalDouble.empty();
        }
        return OptionalDouble.of(BREAK_SECONDS.read(node, scope));
    };

    private static final Key<String> NAME = Key.required("name", ValueType.NAME, "The block's name in results.");
    private static final Key<String> INSTRUCTIONS = Key.optional(
            "instructions", ValueType.TEXT, "Text that is shown first, and again when a session continues.");
    static final Key<YamlNode.Mapping> CONDITIONS = Key.optional(
            "conditions",
            ConditionTable.CONDITIONS,
            "Factors with their levels, which are crossed, or a table with a row for each condition.");
    static final Key<Order> ORDER = Key.withDefault(
            "order",
            ValueType.oneOf(Order.class),
            "as-written",
            "The order of the runs. With interleaved, each trial's run is drawn at random.");
    static final Key<Integer> REPEAT =
            Key.withDefault("repeat", ValueType.whole(1, 1000), "1", "The number of runs of each condition.");
    static final Key<Boolean> TRAINING = Key.withDefault(
            "training", ValueType.FLAG, "false", "Whether the block is stored but left out of results.");
    private static final Key<OptionalDouble> BREAK = Key.withDefault(
            "break",
            BREAK_TYPE.shaped(new ValueShape.Either(
                    ValueType.SECONDS.shape(),
                    new ValueShape.Either(ValueShape.Plain.FLAG, new ValueShape.Word(List.of("none"))))),
            "false",
            "A rest after the block: its minimum length, up to 60 min, or true for one that the subject ends.");
    static final Key<Boolean> MIRROR =
            Key.withDefault("mirror", ValueType.FLAG, "false", "Whether each trial is put left or right at random.");
    static final Key<Integer> SITTINGS = Key.withDefault(
            "sittings",
            ValueType.whole(1, 100),
            "1",
            "The number of equal parts that the block is split into. The window closes after each.");
    static final Key<Optional<PresentationOptions.HeadTracking>> HEAD_TRACKING = Key.withDefault(
            "head-tracking",
            HeadTrackingKeys.TYPE.shaped(
                    new ValueShape.Either(new ValueShape.Keys(HeadTrackingKeys.ALL), ValueShape.Plain.FLAG)),
            "false",
            "Whether the sources stay fixed in the room as the head turns, or the limits for that.");
    private static final Key<YamlNode> ONLY_IF =
            Key.optional("only-if", ValueType.ANY, "The name of a parameter. The block is skipped while that is none.");

    static final List<Key<?>> KEYS = List.of(
            NAME,
            INSTRUCTIONS,
            CONDITIONS,
            ORDER,
            REPEAT,
            TRAINING,
            BREAK,
            MIRROR,
            SITTINGS,
            HEAD_TRACKING,
            ONLY_IF,
            ConditionReader.STIMULUS,
            ConditionReader.TARGET,
            ConditionReader.TASK,
            ConditionReader.PROCEDURE);

    private final Scope parameters;
    private final NamedSounds sounds;
    private final LevelCheck levels;
    private final Set<String> skipped = new HashSet<>();
    private EarlierBlocks earlier = EarlierBlocks.none();
    private long trials;

    BlockReader(Scope parameters, NamedSounds sounds, LevelCheck levels) {
        this.parameters = parameters;
        this.sounds = sounds;
        this.levels = levels;
    }

    /** The parameter that a block's {@code only-if} names, with or without its dollar sign. */
    static Optional<YamlNode.Scalar> onlyIfParameter(YamlNode block) {
        return block instanceof YamlNode.Mapping mapping
                        && mapping.get(ONLY_IF.name()).orElse(block) instanceof YamlNode.Scalar name
                ? Optional.of(name.reference().isPresent() ? name : name.withText("$" + name.text()))
                : Optional.empty();
    }

    /** Reads the next block. The result is empty if {@code only-if} skips it. */
    Optional<Block> read(YamlNode node) {
        Section section = parameters.read(node, Section.type("a block", KEYS));
        Optional<String> name = section.usable(NAME);
        name.filter(earlier::has)
                .ifPresent(twice -> parameters
                        .problems()
                        .error(section.locationOf(NAME), "another block is already named \"" + twice + "\""));
        EarlierBlocks before = earlier;
        name.ifPresent(known -> earlier = earlier.with(known, Optional.empty(), List.of()));
        YamlNode.Mapping conditions =
                section.usable(CONDITIONS).orElse(new YamlNode.Mapping(List.of(), node.location()));
        Set<String> used = Stream.concat(section.mapping().references().stream(), sounds.allReferences().stream())
                .collect(Collectors.toSet());
        Set<String> sources = section.mapping().references().stream()
                .filter(source -> before.has(source)
                        && !parameters.names().containsKey(source)
                        && !conditions.keys().contains(source))
                .collect(Collectors.toCollection(TreeSet::new));
        conditions.pairs().stream()
                .filter(factor ->
                        !used.contains(factor.key().text()) && sources.isEmpty() && !ConditionTable.isTable(factor))
                .forEach(factor -> parameters
                        .problems()
                        .error(
                                factor.key().location(),
                                Numbers.fill(
                                        "the factor \"{}\" is unused, so its conditions would all be the same; write ${} where it belongs",
                                        factor.key().text(),
                                        factor.key().text())));
        if (section.has(CONDITIONS) && section.usable(CONDITIONS).isEmpty()) {
            throw new ReportedException();
        }
        if (isSkipped(section)) {
            name.ifPresent(skipped::add);
            if (conditions.pairs().stream().anyMatch(ConditionTable::isTable)) {
                // The table of a skipped block need not exist, and without it the block's factors are unknown.
                return Optional.empty();
            }
            Scope dormant = parameters
                    .asDormant()
                    .with(
                            onlyIfParameter(section.mapping())
                                    .flatMap(YamlNode.Scalar::reference)
                                    .orElseThrow(),
                            Optional.empty());
            check(
                    new ConditionReader(section, sounds, LevelCheck.refusing(), presentation(section)),
                    conditions,
                    dormant.withResults(before.resolver(before.standIns(true, 0, Variable::start))));
            return Optional.empty();
        }
        sources.stream()
                .filter(skipped::contains)
                .forEach(source -> parameters
                        .problems()
                        .error(
                                section.locationOf(NAME),
                                "this block needs block " + source
                                        + ", which only-if skips; give it the same only-if"));
        YamlNode.Mapping loaded = ConditionTable.loaded(conditions, used, parameters);
        Block block = runnable(section, loaded, before, !sources.isEmpty());
        Scope settled = parameters.withResults(before.resolver(before.standIns(true, 0, Variable::start)));
        earlier = earlier.with(
                block.name(),
                Optional.of(block),
                EarlierBlocks.chosenFactor(block)
                        .map(factor -> Factors.options(factor, loaded, settled))
                        .orElse(List.of()));
        return Optional.of(block);
    }

    /** Counts the block's trials before any of its sounds is tried, so that a plan that is too large is refused at once. */
    private void requireTrialLimit(Section section, ConditionReader reader, YamlNode.Mapping conditions, Scope scope) {
        if (trials > MAX_TRIALS) {
            throw new ReportedException();
        }
        List<Scope> crossed = Factors.cross(conditions, scope);
        trials += section.usable(REPEAT).orElse(1) * reader.expectedTrials(crossed);
        section.require(
                trials <= MAX_TRIALS,
                NAME,
                "with this block the plan has {} trials, and the limit is {}",
                trials,
                MAX_TRIALS);
    }

    private boolean isSkipped(Section section) {
        section.require(
                !section.has(ONLY_IF) || onlyIfParameter(section.mapping()).isPresent(),
                ONLY_IF,
                "only-if takes the name of one parameter");
        return onlyIfParameter(section.mapping())
                .flatMap(name -> Problems.attempt(() -> parameters.resolve(name)))
                .filter(value -> value instanceof YamlNode.Scalar scalar && scalar.isNone())
                .isPresent();
    }

    private Block runnable(Section section, YamlNode.Mapping conditions, EarlierBlocks before, boolean dependent) {
        ConditionReader reader = new ConditionReader(section, sounds, levels, presentation(section));
        requireTrialLimit(
                section,
                reader,
                conditions,
                parameters.withResults(before.resolver(before.standIns(false, 0, Variable::start))));
        List<ToDoubleFunction<Variable>> points =
                dependent ? List.of(Variable::start, Variable::min, Variable::max) : List.of(Variable::start);
        IntStream.range(0, dependent ? before.maxContestants() : 1)
                .forEach(winner -> points.forEach(point -> check(
                        reader,
                        conditions,
                        parameters.withResults(before.resolver(before.standIns(true, winner, point))))));
        // An earlier result can decide factors, the task and the procedure, so a dependent block is read again when it
        // begins.
        Function<EarlierResults, List<Condition>> given =
                results -> conditions(reader, conditions, parameters.withResults(before.resolver(results)));
        List<Condition> preview = given.apply(before.standIns(false, 0, Variable::start));
        Block block = new Block(
                section.get(NAME),
                section.get(TRAINING),
                section.find(INSTRUCTIONS),
                section.get(BREAK),
                section.get(ORDER),
                section.get(REPEAT),
                presentation(section),
                dependent,
                dependent ? given : results -> preview,
                preview);
        BlockRules.check(section, block);
        if (!block.task().isSilent()) {
            IntStream.range(0, dependent ? before.maxContestants() : 1)
                    .forEach(winner -> addRanges(section, reader, conditions, before, winner));
        }
        return block;
    }

    /** Adds each condition to the level search. Its mistakes have been reported already, so they are discarded here. */
    private void addRanges(
            Section section, ConditionReader reader, YamlNode.Mapping conditions, EarlierBlocks before, int winner) {
        Scope quiet = parameters.reportingTo(new Problems());
        List<String> thresholds = before.thresholdsIn(section.mapping());
        boolean inFactors = !before.thresholdsIn(conditions).isEmpty();
        Function<EarlierResults, List<Scope>> crossed =
                results -> Factors.cross(conditions, quiet.withResults(before.resolver(results)));
        List<Scope> scopes = crossed.apply(before.standIns(true, winner, Variable::start));
        for (int i = 0; i < scopes.size(); i++) {
            int index = i;
            levels.add(new ConditionRange(
                    section.locationOf(ConditionReader.STIMULUS),
                    presentation(section),
                    before,
                    winner,
                    thresholds,
                    results -> reader.read(
                            inFactors
                                    ? crossed.apply(results).stream()
                                            .skip(index)
                                            .findFirst()
                                            .orElseThrow(ReportedException::new)
                                    : scopes.get(index).withResults(before.resolver(results)))));
        }
    }

    /** A key with a mistake counts as the plainest choice, so that the other checks can go on. */
    private static PresentationOptions presentation(Section section) {
        return new PresentationOptions(
                section.usable(MIRROR).orElse(false),
                section.usable(HEAD_TRACKING).flatMap(found -> found),
                section.usable(SITTINGS).orElse(1));
    }

    private static void check(ConditionReader reader, YamlNode.Mapping conditions, Scope scope) {
        Factors.cross(conditions, scope).forEach(condition -> Problems.check(() -> reader.check(condition)));
    }

    private static List<Condition> conditions(ConditionReader reader, YamlNode.Mapping conditions, Scope scope) {
        return found(() -> Factors.cross(conditions, scope)).stream()
                .flatMap(List::stream)
                .flatMap(condition -> found(() -> reader.read(condition)).stream())
                .toList();
    }

    private static <T> Optional<T> found(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (EarlierBlocks.MissingResultException e) {
            return Optional.empty();
        }
    }
}
