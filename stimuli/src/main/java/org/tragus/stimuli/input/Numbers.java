package org.tragus.stimuli.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale and on every version of Java. */
public final class Numbers {
    private Numbers() {}

    /** Formats a number for a message: four significant digits, or all those before the decimal point. */
    public static String brief(double value) {
        return significant(value, Math.abs(value) >= 1e4 && Math.abs(value) < 1e9 ? 9 : 4);
    }

    /** Plain decimal notation without trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return new BigDecimal(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Puts the arguments in place of each {@code {}}, in order. */
    public static String fill(String template, Object... arguments) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object argument : arguments) {
            int at = template.indexOf("{}", from);
            text.append(template, from, at).append(argument instanceof Double number ? brief(number) : argument);
            from = at + 2;
        }
        return text.append(template, from, template.length()).toString();
    }

    /** Formats a finite value with a fixed number of decimals, rounded half up. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A number with its noun, such as "1 trial" or "2 trials". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
