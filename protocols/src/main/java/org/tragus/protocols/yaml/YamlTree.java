package org.tragus.protocols.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.tragus.stimuli.input.Numbers;

/** Builds the tree from the YAML parser's events, in order to keep each node's place, find duplicate keys and limit the size. */
public final class YamlTree {
    private static final int MAX_DEPTH = 40;
    private static final int MAX_VALUES = 100_000;
    /** Text pasted from a web page or a word processor is often indented with no-break spaces. */
    private static final Pattern LAYOUT_SPACES =
            Pattern.compile("(?m)^[ \u00a0-]+|(?<=[:,])[ \u00a0]+|[ \u00a0]+(?=#|$)");

    private static final String CHOICE = "(emitter|listener|distance|azimuths|sheet|encoding)=";
    private static final Pattern CHOICE_AS_COMMENT = Pattern.compile("(?<=\\S)[ \\t]++(#" + CHOICE + "\\S+)");
    private static final int MAX_COMMENT_WARNINGS = 100;

    /** Locates a line and a column of the text, both counted from 0. */
    private interface Locator {
        Location at(int line, int column);

        default Location at(Optional<Mark> mark) {
            return at(
                    mark.map(Mark::getLine).orElse(0), mark.map(Mark::getColumn).orElse(0));
        }
    }

    /** An unquoted scalar, and the index in the text at which it ends. */
    private record PlainScalar(YamlNode.Scalar scalar, int end) {}

    /** Two unquoted scalars with one character between them, which can only be a comma. */
    private record Neighbours(YamlNode.Scalar first, YamlNode.Scalar second) {}

    private record Anchored(YamlNode node, int size, int height) {}

    private final Iterator<Event> events;
    private final Locator locator;
    private final Path folder;
    private final Problems problems;
    private final Map<String, Anchored> anchors = new HashMap<>();

    /** The comments that look like a choice within a file, by the index at which the text before them ends. */
    private final Map<Integer, String> commentedChoices = new HashMap<>();

    private int size;
    private int deepest;
    private @Nullable PlainScalar latest;

    private YamlTree(String text, Locator locator, Path folder, Problems problems) {
        String plain = text.indexOf('\u00a0') < 0
                ? text
                : LAYOUT_SPACES.matcher(text).replaceAll(found -> found.group().replace('\u00a0', ' '));
        // A buffer that holds all the text cannot end between the halves of a surrogate pair.
        LoadSettings settings =
                LoadSettings.builder().setBufferSize(plain.length() + 1).build();
        this.events = new Parse(settings).parseString(plain).iterator();
        CHOICE_AS_COMMENT
                .matcher(plain)
                .results()
                .limit(MAX_COMMENT_WARNINGS)
                .forEach(found -> commentedChoices.put(plain.codePointCount(0, found.start()), found.group(1)));
        this.locator = locator;
        this.folder = folder;
        this.problems = problems;
    }

    public static YamlNode ofFile(String text, String source, Path folder, Problems problems) {
        List<String> lines = text.lines().toList();
        return parse(
                text,
                (line, column) -> shown(new Location(source, line + 1, column + 1), lines, line, column),
                folder,
                problems);
    }

    /** Reads a value from the command line or a table: as YAML if it opens with a bracket, and otherwise as plain text. */
    public static YamlNode ofArgument(String text, Location flag, Path folder, Problems problems) {
        if (!text.startsWith("[") && !text.startsWith("{")) {
            return new YamlNode.Scalar(text, flag, folder);
        }
        List<String> lines = text.lines().toList();
        return parse(text, (line, column) -> shown(flag, lines, line, column), folder, problems);
    }

    /** Adds the source line to a location. After a final line break there is no line to add. */
    private static Location shown(Location location, List<String> lines, int line, int column) {
        return line < lines.size() ? location.showing(new Excerpt(lines.get(line), column)) : location;
    }

    /** Reads YAML that Tragus itself wrote, such as a key's default, as a number, a truth value, a string or a list. */
    public static Object plainValue(String text) {
        return new Load(LoadSettings.builder().build()).loadFromString(text);
    }

    private static YamlNode parse(String text, Locator locator, Path folder, Problems problems) {
        Location start = locator.at(Optional.empty());
        try {
            return new YamlTree(text, locator, folder, problems).document(start);
        } catch (MarkedYamlEngineException e) {
            String opened = e.getContextMark().isEmpty()
                            || e.getContext() == null
                            || e.getContext().isEmpty()
                            || start.line() == 0
                    ? ""
                    : " (" + e.getContext() + " from line "
                            + locator.at(e.getContextMark()).line() + ")";
            String hint = e.getProblem().contains("mapping values")
                    ? "; check the indentation, and put quotes around text that holds a colon"
                    : "";
            throw problems.fail(
                    locator.at(e.getProblemMark()), "this is not valid YAML: " + e.getProblem() + opened + hint);
        } catch (ReaderException e) {
            String before = text.substring(0, Math.max(0, text.indexOf(e.getCodePoint())));
            Location place = locator.at(
                    (int) (before + ".").lines().count() - 1,
                    before.codePointCount(before.lastIndexOf('\n') + 1, before.length()));
            throw problems.fail(
                    place, String.format(Locale.ROOT, "the character U+%04X is not allowed in YAML", e.getCodePoint()));
        } catch (YamlEngineException | NumberFormatException e) {
            throw problems.fail(start, "this is not valid YAML: " + e.getMessage());
        }
    }

    private YamlNode document(Location start) {
        events.next();
        if (events.next().getEventId() != Event.ID.DocumentStart) {
            throw problems.fail(start, "the file is empty; \"tragus new\" writes a protocol to start from");
        }
        YamlNode root = node(events.next(), 0);
        events.next();
        Event after = events.next();
        if (after.getEventId() != Event.ID.StreamEnd) {
            problems.error(
                    locator.at(after.getStartMark()), "a second YAML document begins folder, and a protocol is one");
        }
        return root;
    }

    private YamlNode node(Event event, int depth) {
        Location location = locator.at(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            Anchored anchored = anchors.get(alias.getAlias().getValue());
            if (anchored == null) {
                throw problems.fail(
                        location, "no anchor &" + alias.getAlias().getValue() + " is complete before this alias");
            }
            grow(anchored.size(), depth + anchored.height(), location);
            return anchored.node();
        }
        int sizeBefore = size;
        int deepestBefore = deepest;
        deepest = 0;
        grow(1, depth, location);
        YamlNode node;
        if (event instanceof ScalarEvent scalar) {
            YamlNode.Scalar value = new YamlNode.Scalar(scalar.getValue(), location, folder);
            checkChoices(scalar, location);
            latest = scalar.isPlain() ? new PlainScalar(value, index(scalar.getEndMark())) : null;
            node = value;
        } else {
            node = event.getEventId() == Event.ID.SequenceStart ? items(location, depth) : mapping(location, depth);
        }
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor ->
                        anchors.put(anchor.getValue(), new Anchored(node, size - sizeBefore, deepest - depth)));
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    /** YAML cuts a name such as {@code room.sofa#emitter=2,listener=1} at a space before the #, and at a comma inside braces. */
    private void checkChoices(ScalarEvent scalar, Location location) {
        String text = scalar.getValue();
        String comment = commentedChoices.get(index(scalar.getEndMark()));
        if (comment != null && !text.isEmpty()) {
            problems.warn(
                    location,
                    Numbers.fill(
                            "\"{}\" follows a space, so it is a comment and chooses nothing; to choose, write \"{}{}\"",
                            comment,
                            text,
                            comment));
        }
        if (latest == null
                || !scalar.isPlain()
                || index(scalar.getStartMark()) > latest.end() + ", ".length()
                || scalar.getStartMark().map(Mark::getColumn).orElse(0) == 0) {
            return;
        }
        String before = latest.scalar().text();
        if (text.matches(CHOICE + ".*") && before.matches(".*#" + CHOICE + ".*")) {
            throw problems.fail(
                    location,
                    Numbers.fill(
                            "a comma ends a value inside braces or brackets; put quotes around the whole name, as in \"{},{}\"",
                            before,
                            text));
        }
        if (text.matches("\\d+ ?[cm]?m") && before.matches(".*#distance=\\d+")) {
            throw problems.fail(
                    location, Numbers.fill("a comma is not a decimal point folder; write \"{}.{}\"", before, text));
        }
    }

    private void grow(int values, int depth, Location location) {
        size += values;
        deepest = Math.max(deepest, depth);
        if (size > MAX_VALUES || depth > MAX_DEPTH) {
            throw problems.fail(
                    location,
                    Numbers.fill(
                            "past the limit of {} values, aliases included, nested {} deep", MAX_VALUES, MAX_DEPTH));
        }
    }

    /** The latest scalar and the one that this event begins, if only a comma is between them. */
    private Optional<Neighbours> neighbours(Event event) {
        return latest != null
                        && event instanceof ScalarEvent scalar
                        && scalar.isPlain()
                        && index(event.getStartMark()) == latest.end() + 1
                        && event.getStartMark().map(Mark::getColumn).orElse(0) > 0
                ? Optional.of(new Neighbours(
                        latest.scalar(),
                        new YamlNode.Scalar(scalar.getValue(), locator.at(event.getStartMark()), folder)))
                : Optional.empty();
    }

    private static int index(Optional<Mark> mark) {
        return mark.map(Mark::getIndex).orElse(0);
    }

    private YamlNode items(Location location, int depth) {
        List<YamlNode> items = new ArrayList<>();
        List<Neighbours> neighbours = new ArrayList<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.SequenceEnd; event = events.next()) {
            neighbours(event).ifPresent(neighbours::add);
            items.add(node(event, depth + 1));
        }
        // In [0,5, 1,5] or [0,5, 1] no item is in two pairs, and the other commas are followed by spaces.
        boolean spaced = items.size() > 2
                && neighbours.stream()
                                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                                .distinct()
                                .count()
                        == neighbours.size() * 2L;
        neighbours.forEach(pair -> DecimalComma.of(pair.first(), pair.second(), location, false, spaced)
                .ifPresent(problems::suspect));
        return new YamlNode.Items(List.copyOf(items), location);
    }

    private YamlNode mapping(Location location, int depth) {
        Map<String, YamlNode.Pair> pairs = new LinkedHashMap<>();
        for (Event event = events.next(); event.getEventId() != Event.ID.MappingEnd; event = events.next()) {
            Optional<Neighbours> neighbours = neighbours(event);
            YamlNode key = node(event, depth + 1);
            YamlNode value = node(events.next(), depth + 1);
            if (value instanceof YamlNode.Scalar scalar && scalar.text().isEmpty()) {
                neighbours
                        .flatMap(pair -> DecimalComma.of(pair.first(), pair.second(), location, true, false))
                        .ifPresent(problems::suspect);
            }
            if (key instanceof YamlNode.Scalar name) {
                YamlNode.Pair first =
                        pairs.putIfAbsent(name.text().toLowerCase(Locale.ROOT), new YamlNode.Pair(name, value));
                if (first != null) {
                    problems.error(
                            name.location(),
                            Numbers.fill(
                                    "duplicate key \"{}\"; it is also on line {}",
                                    name.text(),
                                    first.key().location().line()));
                }
            } else {
                problems.error(key.location(), "a key must be a plain word");
            }
        }
        return new YamlNode.Mapping(List.copyOf(pairs.values()), location);
    }
}
