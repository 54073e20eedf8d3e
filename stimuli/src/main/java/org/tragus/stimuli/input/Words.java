package org.tragus.stimuli.input;

import java.util.Locale;

/** How constants are written in protocols, flags and results. */
public final class Words {
    private Words() {}

    /** In lower case, with hyphens. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
