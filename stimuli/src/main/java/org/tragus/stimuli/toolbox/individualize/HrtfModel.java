package org.tragus.stimuli.toolbox.individualize;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.itd.ItdPolynomial;

/**
 * The people of a database, at its directions. Every method is linear in them or picks among them, so the model keeps
 * them all, and a person can be left out or added without training again.
 *
 * @param description the database's licence and other attributes, which go into every file made from it
 */
public record HrtfModel(int rateHz, List<Direction> directions, List<Person> people, Map<String, String> description) {
    private static final int MIN_PEOPLE = 6;
    private static final int MAX_PEOPLE = 300;

    /** Pairs each SOFA or CIPIC file in the folder with the person whose ID, or its number, is in the file's name. */
    public static HrtfModel train(
            Path folder, Map<String, Anthropometry> table, Consumer<String> notes, Progress progress) {
        List<Person> people = new ArrayList<>();
        List<Direction> directions = List.of();
        Map<String, String> description = new TreeMap<>();
        int rateHz = 0;
        List<Path> files = files(folder);
        Runnable advanceProgress = progress.counting(files.size());
        for (Path file : files) {
            advanceProgress.run();
            Optional<String> id = subjectId(folder.relativize(file).toString(), table.keySet());
            Optional<Anthropometry> measures =
                    id.map(table::get).filter(found -> found.missing().isEmpty());
            if (measures.isEmpty()) {
                String reason = id.map(table::get)
                        .map(known -> "subject " + id.orElseThrow() + " lacks " + String.join(", ", known.missing()))
                        .orElse("the table has no such subject");
                notes.accept("Skipped " + file.getFileName() + ": " + reason);
                continue;
            }
            BadInputException.require(
                    people.stream().noneMatch(other -> other.id().equals(id.orElseThrow())),
                    "{}: subject {} has a file already",
                    file,
                    id.orElseThrow());
            HrtfSource source = HrtfSource.open(file.toString(), 0);
            source.warnings().forEach(notes);
            BadInputException.require(!source.hrtf().earsReversed(), "{}", source.reversalNotice());
            if (people.isEmpty()) {
                directions = source.hrtf().directions();
                rateHz = source.hrtf().sampleRateHz();
                description.putAll(source.description());
                description.keySet().removeAll(List.of("ListenerShortName", "DateCreated"));
            }
            people.add(Person.of(id.orElseThrow(), measures.get(), source.hrtf(), directions, rateHz));
            BadInputException.require(
                    people.size() <= MAX_PEOPLE, "{}: a model holds at most {} people", folder, MAX_PEOPLE);
        }
        BadInputException.require(
                people.size() >= MIN_PEOPLE,
                "{}: subjects with both an HRTF and all measurements number only {}, and a model needs {}",
                folder,
                people.size(),
                MIN_PEOPLE);
        return new HrtfModel(rateHz, directions, List.copyOf(people), description);
    }

    /** Returns the ID with which the file's name begins, or else the only ID that has the same first number. */
    private static Optional<String> subjectId(String name, Set<String> ids) {
        List<String> numbered = ids.stream()
                .filter(id -> !firstNumber(id).isEmpty() && firstNumber(id).equals(firstNumber(name)))
                .toList();
        return ids.stream()
                .filter(id -> Pattern.compile("(?i)(?<![\\p{L}\\d])" + Pattern.quote(id) + "(?![\\p{L}\\d])")
                        .matcher(name)
                        .lookingAt())
                .findFirst()
                .or(() -> numbered.size() == 1 ? Optional.of(numbered.get(0)) : Optional.empty());
    }

    /** Leaves out everyone who has these measurements, since a database may hold one person twice. */
    HrtfModel without(Anthropometry measures) {
        return withPeople(people.stream().filter(person -> !person.measures().isSame(measures)));
    }

    HrtfModel with(Person another) {
        return withPeople(Stream.concat(people.stream(), Stream.of(another)));
    }

    private HrtfModel withPeople(Stream<Person> others) {
        return new HrtfModel(rateHz, directions, others.toList(), description);
    }

    public ItdPolynomial itdPolynomial() {
        return ItdPolynomial.fit(
                people.stream().map(person -> person.measures().head()).toList(),
                directions,
                people.stream().map(person -> person.itds(rateHz)).toList());
    }

    /** Hashing the spectra would be slow, so models are equal if they hold the same person objects. */
    @Override
    public int hashCode() {
        return people.size() + rateHz;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HrtfModel model && people.equals(model.people);
    }

    private static String firstNumber(String text) {
        Matcher digits = Pattern.compile("0*(\\d+)").matcher(text);
        return digits.find() ? digits.group(1) : "";
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> found = Files.walk(folder, 2, FileVisitOption.FOLLOW_LINKS)) {
            return found.filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.sofa|.*hrir_final\\.mat"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw BadInputException.about(folder, e);
        }
    }
}
