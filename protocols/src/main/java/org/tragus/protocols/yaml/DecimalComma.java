package org.tragus.protocols.yaml;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Two values with only a comma between them, as in {@code {duration: 0,3 s}}, which YAML separates but the author may have
 * meant as one number.
 *
 * @param places where errors that follow from it appear; the first is the number's own
 */
public record DecimalComma(String whole, String fraction, Likelihood likelihood, List<Location> places) {
    private static final Pattern WHOLE = Pattern.compile("[+\u2212-]?\\d{1,9}");
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,17})(\\h?[\\p{L}\u00b0][\\p{L} ]{0,6})?");

    enum Likelihood {
        /** As in {@code [0,30,60]}, which is a usual way to write a list. */
        POSSIBLE,
        /** As in {@code [0,3 s]} or {@code [0,5, 1,5]}. */
        LIKELY,
        /** The second value would be a key without a value. */
        CERTAIN
    }

    /** {@code spacedList} says that the other commas of the list are followed by spaces. */
    static Optional<DecimalComma> of(
            YamlNode.Scalar first,
            YamlNode.Scalar second,
            Location container,
            boolean secondIsKey,
            boolean spacedList) {
        Matcher fraction = FRACTION.matcher(second.text());
        if (!WHOLE.matcher(first.text()).matches() || !fraction.matches()) {
            return Optional.empty();
        }
        boolean likely =
                spacedList || fraction.group(2) != null || second.text().matches("0\\d+");
        return Optional.of(new DecimalComma(
                first.text(),
                second.text(),
                secondIsKey ? Likelihood.CERTAIN : likely ? Likelihood.LIKELY : Likelihood.POSSIBLE,
                likely && !secondIsKey
                        ? List.of(first.location(), second.location(), container)
                        : List.of(first.location(), second.location())));
    }

    public String message() {
        boolean thousands = fraction.matches("\\d{3}(\\D.*)?") && whole.matches("\\D?[1-9]\\d{0,2}");
        return "a comma is not a decimal point inside braces or brackets, so \"" + whole + "," + fraction
                + "\" is two values; for one number, write \"" + whole + "." + fraction + "\""
                + (thousands ? " or \"" + whole + fraction + "\"" : "");
    }
}
