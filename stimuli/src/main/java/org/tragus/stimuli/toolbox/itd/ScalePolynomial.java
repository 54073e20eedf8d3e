package org.tragus.stimuli.toolbox.itd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.tragus.stimuli.dsp.LeastSquares;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.input.BadInputException;

/**
 * Predicts the factor by which to scale a dummy head's ITD, from a person's intertragus distance and head perimeter
 * (Gutierrez-Parera et al. 2022, eq. 4).
 *
 * @param numbers as in the paper's table 5: p00, p10, p01, p20, p11, p02, then the mean and SD of each measure in cm
 */
public record ScalePolynomial(List<Double> numbers) {
    public static final Map<String, ScalePolynomial> PUBLISHED = Map.of(
            "bk4100-subjective", of("1.003 0.001217 0.03596 0.007302 -0.01675 0.01467 14.96 1.038 57.46 1.585"),
            "ku100-subjective", of("0.9459 0.04765 -0.01812 -0.01264 0.03311 -0.01118 15.32 1.477 57.6 1.843"),
            "bk4100-objective", of("1.002 0.01336 0.0266 -0.009284 0.01332 -0.01349 15.01 1.198 57.46 1.775"),
            "ku100-objective", of("0.9454 0.01272 0.02516 -0.008905 0.01269 -0.0128 15.01 1.198 57.46 1.775"));

    /** One person's measures and best scale. The fit weights each person by 1 / sd^2 (eq. 5). */
    public record Person(double intertragusCm, double perimeterCm, double scale, double sd) {}

    public ScalePolynomial {
        BadInputException.require(
                numbers.size() == 10 && numbers.get(7) > 0 && numbers.get(9) > 0,
                "the coefficients are ten numbers, of which the eighth and the tenth are SDs above zero");
    }

    /** Parses the name of a published polynomial, or ten numbers separated by spaces. */
    public static ScalePolynomial parse(String text) {
        try {
            return Optional.ofNullable(PUBLISHED.get(text)).orElseGet(() -> of(text));
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    "\"" + text + "\" is neither ten numbers nor one of "
                            + String.join(", ", new TreeSet<>(PUBLISHED.keySet())),
                    e);
        }
    }

    private static ScalePolynomial of(String numbers) {
        Stream<String> words = Pattern.compile("\\s+").splitAsStream(numbers.strip());
        return new ScalePolynomial(words.map(Double::valueOf).toList());
    }

    public static ScalePolynomial fit(List<Person> people) {
        BadInputException.require(
                people.size() > 6 && people.stream().allMatch(person -> person.sd() > 0),
                "a fit needs at least 7 people, and any sd must be above zero");
        double[] xs = people.stream().mapToDouble(Person::intertragusCm).toArray();
        double[] ys = people.stream().mapToDouble(Person::perimeterCm).toArray();
        double[] meansAndSds = {
            StatUtils.mean(xs), Math.sqrt(StatUtils.variance(xs)), StatUtils.mean(ys), Math.sqrt(StatUtils.variance(ys))
        };
        BadInputException.require(meansAndSds[1] > 0 && meansAndSds[3] > 0, "the people must differ in both measures");
        List<double[]> rows = new ArrayList<>();
        double[] targets = new double[people.size()];
        for (int i = 0; i < targets.length; i++) {
            double x = (xs[i] - meansAndSds[0]) / meansAndSds[1];
            double y = (ys[i] - meansAndSds[2]) / meansAndSds[3];
            rows.add(Samples.scaled(
                    LeastSquares.quadratic(x, y), 1 / people.get(i).sd()));
            targets[i] = people.get(i).scale() / people.get(i).sd();
        }
        double[] terms = LeastSquares.solve(rows, targets);
        return new ScalePolynomial(DoubleStream.concat(Arrays.stream(terms), Arrays.stream(meansAndSds))
                .boxed()
                .toList());
    }

    public double factor(double intertragusCm, double perimeterCm, Consumer<String> warnings) {
        BadInputException.require(
                intertragusCm >= 8 && intertragusCm <= 25 && perimeterCm >= 35 && perimeterCm <= 80,
                "no head has an intertragus distance of {} cm and a perimeter of {} cm",
                intertragusCm,
                perimeterCm);
        double x = (intertragusCm - numbers.get(6)) / numbers.get(7);
        double y = (perimeterCm - numbers.get(8)) / numbers.get(9);
        if (PUBLISHED.containsValue(this)) {
            if (intertragusCm < 13.1 || intertragusCm > 17.5 || perimeterCm < 53.9 || perimeterCm > 60.5) {
                warnings.accept(
                        "this head is outside the measured range of 13.1 to 17.5 cm and 53.9 to 60.5 cm, so its scale is extrapolated");
            }
        } else if (Math.max(Math.abs(x), Math.abs(y)) > 2) {
            warnings.accept("this head is more than two SDs from those that were fitted, so its scale is extrapolated");
        }
        return MathArrays.linearCombination(
                numbers.stream().limit(6).mapToDouble(Double::doubleValue).toArray(), LeastSquares.quadratic(x, y));
    }
}
