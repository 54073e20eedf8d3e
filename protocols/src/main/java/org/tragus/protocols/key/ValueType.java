package org.tragus.protocols.key;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.unit.Quantity;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.sound.Sound;

/** Reads and checks the value of a key. Reading throws bad input that says what is wrong, and the scope adds the place. */
public interface ValueType<T> {
    ValueType<YamlNode> ANY = (node, scope) -> node;

    ValueType<YamlNode.Scalar> SCALAR = (node, scope) -> {
        if (!(node instanceof YamlNode.Scalar scalar)) {
            throw new BadInputException(
                    "this must be a single value, not a " + (node instanceof YamlNode.Items ? "list" : "set of keys"));
        }
        BadInputException.require(!scalar.text().isBlank(), "a value is missing here");
        return scalar;
    };

    ValueType<YamlNode.Mapping> MAPPING = (node, scope) -> {
        if (node instanceof YamlNode.Mapping mapping) {
            return mapping;
        }
        throw new BadInputException("this must be a set of keys, each as \"key: value\" with a space after the colon");
    };

    ValueType<String> TEXT = of(
            ValueShape.Plain.TEXT,
            List.of(),
            (node, scope) -> SCALAR.read(node, scope).text().strip(),
            (node, scope) -> variable(node).map(Quantity::exact));

    /** A name that can follow a dollar sign, head a column or name a file. */
    ValueType<String> NAME = TEXT.that(
            text -> text.matches("[\\p{L}_][\\p{L}\\p{N}_-]*"),
            "a name of letters, digits, - and _ that begins with a letter");

    ValueType<Boolean> FLAG = TEXT.that(text -> text.matches("(?i)true|false"), "true or false")
            .then(Boolean::valueOf)
            .shaped(ValueShape.Plain.FLAG);

    ValueType<Quantity> QUANTITY =
            of(ValueShape.Plain.QUANTITY, List.of(), TEXT.then(Quantity::parse), (node, scope) -> variable(node));

    ValueType<Double> NUMBER = in(Unit.NONE);

    ValueType<Double> SECONDS = in(Unit.SECONDS);

    ValueType<Double> DURATION = between(0, Sound.MAX_SECONDS, Unit.SECONDS);

    ValueType<Double> HERTZ = in(Unit.HERTZ);

    ValueType<Double> DECIBELS = in(Unit.DECIBELS);

    ValueType<Double> PROPORTION =
            NUMBER.that(share -> share >= 0 && share < 1, "a proportion from 0 up to 1, such as 0.75");

    T read(YamlNode node, Scope scope);

    /** Describes a node that {@link #read} has accepted, and that is or contains a reference to a variable. */
    default Expression<T> varying(YamlNode node, Scope scope) {
        throw new BadInputException("the variable can stand only for a number");
    }

    default ValueShape shape() {
        return ValueShape.Plain.ANY;
    }

    /** The conditions that a value must meet, each in the words of the message that refuses it. */
    default List<String> range() {
        return List.of();
    }

    default ValueType<T> shaped(ValueShape shape) {
        return of(shape, range(), this, this::varying);
    }

    static <T> ValueType<T> of(ValueShape shape, ValueType<T> reader) {
        return reader.shaped(shape);
    }

    /** Puts a type together from its parts. The {@code describer} does the work of {@link #varying}. */
    static <T> ValueType<T> of(
            ValueShape shape, List<String> range, ValueType<T> reader, ValueType<Expression<T>> describer) {
        return new ValueType<>() {
            @Override
            public T read(YamlNode node, Scope scope) {
                return reader.read(node, scope);
            }

            @Override
            public Expression<T> varying(YamlNode node, Scope scope) {
                return describer.read(node, scope);
            }

            @Override
            public ValueShape shape() {
                return shape;
            }

            @Override
            public List<String> range() {
                return range;
            }
        };
    }

    default <U> ValueType<U> then(Function<T, U> next) {
        return of(
                shape(),
                range(),
                (node, scope) -> next.apply(read(node, scope)),
                (node, scope) -> varying(node, scope).map(next));
    }

    /** Narrows the range. The {@code expectation} follows "must be" in both the message and the description. */
    default ValueType<T> that(Predicate<T> allowed, String expectation) {
        BiFunction<T, Supplier<String>, T> check = (value, written) -> {
            if (!allowed.test(value)) {
                throw new BadInputException("\"" + written.get() + "\" must be " + expectation);
            }
            return value;
        };
        return of(
                shape(),
                Stream.concat(range().stream(), Stream.of(expectation)).toList(),
                (node, scope) -> check.apply(read(node, scope), () -> node.written(YamlNode.Scalar::text)),
                (node, scope) -> new Expression.Combined<>(varying(node, scope), quoted(node), check));
    }

    /** A list of these, where one value on its own is a list of one. */
    default ValueType<List<T>> list() {
        return of(
                new ValueShape.OneOrMore(shape()),
                range().stream().map(expectation -> "each " + expectation).toList(),
                (node, scope) -> node instanceof YamlNode.Items list
                        ? Problems.each(list.items(), item -> scope.read(item, this))
                        : List.of(read(node, scope)),
                (node, scope) -> node instanceof YamlNode.Items list
                        ? Expression.listOf(Problems.each(list.items(), item -> scope.expression(item, this)))
                        : varying(node, scope).map(List::of));
    }

    default ValueType<List<T>> nonEmptyList() {
        return list().that(items -> !items.isEmpty(), "a list of at least one");
    }

    static ValueType<Double> in(Unit unit) {
        return of(
                new ValueShape.Amount(unit.dimension()),
                List.of(),
                (node, scope) -> Quantity.parse(SCALAR.read(node, scope).text()).in(unit),
                (node, scope) -> variable(node).map(quantity -> quantity.in(unit)));
    }

    /** The one place where a scalar becomes an expression that varies. */
    private static Expression<Quantity> variable(YamlNode node) {
        return new Expression.Reference(((YamlNode.Scalar) node).reference().orElseThrow());
    }

    /** What a message quotes for a node that varies: the variable's value, or a list as it is written. */
    private static Expression<Supplier<String>> quoted(YamlNode node) {
        if (node instanceof YamlNode.Scalar) {
            return variable(node).map(quantity -> quantity::exact);
        }
        String written = node.written(YamlNode.Scalar::text);
        return new Expression.Constant<>(() -> written);
    }

    /** A quantity within these bounds, which are included. Its range reads like "from 0 to 40 dB". */
    static ValueType<Double> between(double min, double max, Unit unit) {
        return in(unit).that(
                        value -> value >= min && value <= max,
                        Numbers.fill("from {} to {}", min, new Quantity(max, unit)));
    }

    static ValueType<Integer> whole(int min, int max) {
        return NUMBER.that(
                        number -> number == Math.rint(number) && number >= min && number <= max,
                        "a whole number from " + min + " to " + max)
                .then(Double::intValue)
                .shaped(new ValueShape.Whole(min, max));
    }

    /** One of these constants, each written in lower case with hyphens. */
    static <E extends Enum<E>> ValueType<E> oneOf(List<E> allowed) {
        List<String> words = allowed.stream().map(Words::of).toList();
        return TEXT.then(text -> {
                    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
                    BadInputException.require(
                            index >= 0,
                            "\"{}\" is not allowed here{}",
                            text,
                            index >= 0 ? "" : Spelling.advice(text, words));
                    return allowed.get(index);
                })
                .shaped(new ValueShape.Word(words));
    }

    static <E extends Enum<E>> ValueType<E> oneOf(Class<E> type) {
        return oneOf(List.of(type.getEnumConstants()));
    }
}
