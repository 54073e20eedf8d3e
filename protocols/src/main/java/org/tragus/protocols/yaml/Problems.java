package org.tragus.protocols.yaml;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tragus.stimuli.input.BadInputException;

/** Collects errors and warnings, each once, however many conditions run into it. */
public final class Problems {
    private static final int MAX_SHOWN = 50;

    private record Problem(Location location, String message) {}

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();

    private final Map<Location, DecimalComma> commas = new HashMap<>();

    /** Adds an error. If it lies at a number that a comma has split, the message names that comma as the likely cause. */
    public synchronized void error(Location location, String message) {
        DecimalComma comma = commas.get(location);
        if (comma == null) {
            errors.add(new Problem(location, message));
        } else if (comma.likelihood() == DecimalComma.Likelihood.POSSIBLE) {
            errors.add(new Problem(location, message + " (" + comma.message() + ")"));
        } else {
            errors.add(new Problem(comma.places().get(0), comma.message()));
        }
    }

    /** Records a possible decimal comma, to explain any error that follows from it. */
    public void suspect(DecimalComma comma) {
        comma.places().forEach(place -> commas.putIfAbsent(place, comma));
        if (comma.likelihood() != DecimalComma.Likelihood.POSSIBLE) {
            warn(comma.places().get(0), comma.message());
        }
    }

    /** The commas that can only have been meant as decimal marks, whether or not an error followed from them. */
    public List<DecimalComma> certainCommas() {
        return commas.values().stream()
                .filter(comma -> comma.likelihood() == DecimalComma.Likelihood.CERTAIN)
                .distinct()
                .toList();
    }

    /** Adds an error, and returns the exception that abandons the value. */
    public ReportedException fail(Location location, String message) {
        error(location, message);
        return new ReportedException();
    }

    public void warn(Location location, String message) {
        warnings.add(new Problem(location, message));
    }

    /** Runs a step, and reports any bad input that it meets at this place. */
    public <T> T at(Location location, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw fail(location, String.valueOf(e.getMessage()));
        }
    }

    /** Runs a step whose failure should not keep others from being checked. */
    public static <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (ReportedException e) {
            return Optional.empty();
        }
    }

    public static void check(Runnable step) {
        attempt(() -> {
            step.run();
            return true;
        });
    }

    /** Reads all the items, even when an early one fails. */
    public static <A, B> List<B> each(List<A> items, Function<A, B> step) {
        List<B> results = items.stream()
                .flatMap(item -> attempt(() -> step.apply(item)).stream())
                .toList();
        if (results.size() < items.size()) {
            throw new ReportedException();
        }
        return results;
    }

    /** The step's result if there were no errors; otherwise bad input that lists them all. */
    public <T> T outcome(Supplier<T> step) {
        Optional<T> result = attempt(step);
        if (!errors.isEmpty()) {
            throw new BadInputException(String.join(System.lineSeparator(), lines(errors, true)));
        }
        return result.orElseThrow();
    }

    public List<String> warnings() {
        return lines(warnings, false);
    }

    private static List<String> lines(Set<Problem> problems, boolean withExcerpts) {
        Stream<String> shown = problems.stream()
                .sorted(Comparator.comparingInt(
                                (Problem problem) -> problem.location().line())
                        .thenComparingInt(problem -> problem.location().column()))
                .limit(MAX_SHOWN)
                .flatMap(problem -> Stream.concat(
                        Stream.of(problem.location() + ": " + problem.message()),
                        problem.location().excerpt().filter(excerpt -> withExcerpts).stream()
                                .flatMap(excerpt ->
                                        excerpt.lines(problem.location().line()).stream())));
        return Stream.concat(
                        shown,
                        problems.size() > MAX_SHOWN
                                ? Stream.of("and " + (problems.size() - MAX_SHOWN) + " more")
                                : Stream.empty())
                .toList();
    }
}
