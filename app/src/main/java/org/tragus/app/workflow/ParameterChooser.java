package org.tragus.app.workflow;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tragus.protocols.format.Measures;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.results.store.Subjects;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.UserPath;

/** Gathers a session's parameters from the subject's attributes and from what was set, and asks where they conflict. */
final class ParameterChooser {
    private final SessionRequest request;
    private final String subject;
    private final Map<String, String> attributes;
    private final List<Subjects.Subject> others;
    private final Questions questions;
    private final Consumer<String> warnings;
    private final Map<String, String> overrides = new LinkedHashMap<>();
    private final Map<String, String> sources = new HashMap<>();
    private final Set<String> fromAttributes = new HashSet<>();

    ParameterChooser(
            SessionRequest request,
            String subject,
            Map<String, String> attributes,
            List<Subjects.Subject> others,
            Questions questions,
            Consumer<String> warnings) {
        this.request = request;
        this.subject = subject;
        this.attributes = attributes;
        this.others = others;
        this.questions = questions;
        this.warnings = warnings;
    }

    /** The parameters among {@code names} that a subject's attributes fill in. */
    static Map<String, String> ownValues(Set<String> names, Map<String, String> attributes) {
        Map<String, String> own = new LinkedHashMap<>();
        for (String name : attributes.isEmpty() ? Set.<String>of() : names) {
            Optional.ofNullable(attributes.get(Sheet.key(name)))
                    .or(() -> name.equals(Measures.PARAMETER) ? Measures.written(attributes) : Optional.empty())
                    .ifPresent(value -> own.put(name, value));
        }
        return own;
    }

    /**
     * Returns the values that replace the protocol's defaults.
     *
     * @param storedValues the values of the session being continued, whose conflicts were settled when it began
     */
    Map<String, String> choose(Map<String, String> defaults, Optional<Map<String, String>> storedValues) {
        Map<String, String> own = ownValues(defaults.keySet(), attributes);
        own.forEach((name, value) -> useAttribute(name, value, ""));
        own.forEach(this::warnOfSharedFile);
        request.overrides()
                .forEach(
                        (name, value) -> chooseOverride(name, value, Optional.ofNullable(own.get(name)), storedValues));
        for (String name : defaults.keySet()) {
            if (!overrides.containsKey(name)) {
                considerUnusedAttributes(name, defaults, storedValues);
            }
        }
        return overrides;
    }

    /** Where a parameter's value comes from, if it is not the default. */
    Optional<String> sourceOf(String name) {
        return Optional.ofNullable(sources.get(name));
    }

    /**
     * The protocol reader attributes every override to --set. This rewords its message for values that came from
     * attributes.
     */
    String rewordForAttributes(String error) {
        String message = error;
        for (String name : fromAttributes) {
            message = message.replace("--set " + name + ":", "the attribute " + name + " of " + subject + ":");
        }
        return message;
    }

    private void chooseOverride(
            String name, String value, Optional<String> own, Optional<Map<String, String>> storedValues) {
        Optional<String> before = storedValues.map(values -> values.get(name));
        if (own.isEmpty() || isSame(own.get(), value)) {
            useOverride(name, value, "");
            if (own.isEmpty() && storedValues.isEmpty()) {
                confirmBorrowedFile(name, value);
            }
            return;
        }
        boolean useOwn;
        if (before.filter(earlier -> isSame(earlier, value)).isPresent()) {
            useOwn = false;
        } else if (request.fromConsole() && storedValues.isPresent()) {
            useOwn = true;
        } else {
            String conflict = Numbers.fill(
                    "{} has their own {}, {}, but {} is {}", subject, name, own.get(), overrideName(name), value);
            OptionalInt answer =
                    questions.choose(conflict + ".", List.of("Use " + subject + "'s own", "Use " + shortName(value)));
            useOwn = answer.isPresent() ? answer.getAsInt() == 0 : request.fromConsole();
            if (answer.isEmpty()) {
                warnings.accept(
                        conflict + (request.fromConsole() ? "; Start will ask which to use" : "; the latter is used"));
            }
        }
        if (useOwn) {
            useAttribute(name, own.get(), ", in place of " + shortName(value) + " from " + overrideSource());
        } else {
            useOverride(name, value, ", in place of " + subject + "'s own " + shortName(own.get()));
        }
    }

    /** Where most subjects have a file of their own, one that is shared was probably filled down in the table by mistake. */
    private void warnOfSharedFile(String name, String value) {
        List<Subjects.Subject> withAttribute = others.stream()
                .filter(other -> other.attributes().containsKey(Sheet.key(name)))
                .toList();
        long files = withAttribute.stream()
                .map(other -> other.attributes().get(Sheet.key(name)))
                .distinct()
                .count();
        List<String> owners = ownersOf(name, value);
        if (!owners.isEmpty() && 2 * files > withAttribute.size()) {
            warnings.accept(Numbers.fill(
                    "the {} of {}, {}, is also that of {}", name, subject, value, String.join(" and ", owners)));
        }
    }

    /** The other subjects whose attribute of this name is the same file. */
    private List<String> ownersOf(String name, String value) {
        return others.stream()
                .filter(other -> existingFile(value).isPresent()
                        && isSame(other.attributes().getOrDefault(Sheet.key(name), ""), value))
                .map(Subjects.Subject::id)
                .toList();
    }

    /** A file that exactly one other subject has as their own was probably left over from that subject's session. */
    private void confirmBorrowedFile(String name, String value) {
        List<String> owners = ownersOf(name, value);
        if (owners.size() != 1) {
            return;
        }
        String conflict = Numbers.fill(
                "{} is {}, which belongs to {} and not to {}", overrideName(name), value, owners.get(0), subject);
        OptionalInt answer =
                questions.choose(conflict + ".", List.of("Use the study's default", "Use " + owners.get(0) + "'s"));
        if (answer.isEmpty()) {
            warnings.accept(conflict);
        } else if (answer.getAsInt() == 0) {
            overrides.remove(name);
            sources.remove(name);
        }
    }

    /** A column such as "HRTF file" was probably meant for the parameter hrtf. */
    private void considerUnusedAttributes(
            String name, Map<String, String> defaults, Optional<Map<String, String>> storedValues) {
        Set<String> used = defaults.keySet().stream().map(Sheet::key).collect(Collectors.toSet());
        List<String> candidates = attributes.keySet().stream()
                .filter(attribute -> !used.contains(attribute)
                        && AttributeNames.isMeantFor(
                                attribute, requireNonNull(attributes.get(attribute)), Sheet.key(name)))
                .toList();
        for (String attribute : candidates) {
            String value = requireNonNull(attributes.get(attribute));
            String problem = Numbers.fill(
                    "no parameter uses the attribute {} of {} ({}), and {} would keep its default, {}",
                    attribute,
                    subject,
                    value,
                    name,
                    String.valueOf(defaults.get(name)));
            OptionalInt answer = storedValues.isPresent()
                    ? (isSame(storedValues.get().getOrDefault(name, ""), value)
                            ? OptionalInt.of(0)
                            : OptionalInt.empty())
                    : questions.choose(
                            Character.toUpperCase(problem.charAt(0)) + problem.substring(1) + ".",
                            List.of("Use it as " + name, "Keep the default"));
            if (answer.isEmpty()) {
                warnings.accept(problem + "; if it is meant for that parameter, name the column " + name);
            } else if (answer.getAsInt() == 0) {
                useAttribute(name, value, ", " + attribute);
                return;
            }
        }
        long withAttribute = others.stream()
                .filter(other -> other.attributes().containsKey(Sheet.key(name)))
                .count();
        if (candidates.isEmpty() && withAttribute > 0 && !subject.isEmpty()) {
            warnings.accept(Numbers.fill(
                    "{} has no {} of their own, unlike {}, and gets the default, {}",
                    subject,
                    name,
                    Numbers.count(withAttribute, "other subject"),
                    String.valueOf(defaults.get(name))));
        }
    }

    private void useAttribute(String name, String value, String remark) {
        overrides.put(name, value);
        sources.put(name, "from the attributes of " + subject + remark);
        fromAttributes.add(name);
    }

    private void useOverride(String name, String value, String remark) {
        overrides.put(name, value);
        sources.put(name, "from " + overrideSource() + remark);
        fromAttributes.remove(name);
    }

    private String overrideSource() {
        return request.fromConsole() ? "the Study page" : "--set";
    }

    private String overrideName(String name) {
        return request.fromConsole() ? name + " on the Study page" : "--set " + name;
    }

    private static boolean isSame(String one, String other) {
        return one.replace(" ", "").equals(other.replace(" ", ""))
                || (existingFile(one).isPresent() && existingFile(one).equals(existingFile(other)));
    }

    private static Optional<Path> existingFile(String value) {
        try {
            return value.isBlank()
                    ? Optional.empty()
                    : Optional.of(UserPath.of(value).toRealPath());
        } catch (IOException | BadInputException notAFile) {
            return Optional.empty();
        }
    }

    private static String shortName(String value) {
        return existingFile(value)
                .map(file -> String.valueOf(file.getFileName()))
                .orElse(value);
    }
}
