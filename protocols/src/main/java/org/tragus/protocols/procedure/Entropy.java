package org.tragus.protocols.procedure;

import static java.lang.StrictMath.log;

/** Uncertainty, in nats. */
final class Entropy {
    private Entropy() {}

    /** Of an answer that is right with this chance. */
    static double ofAnswer(double chance) {
        return chance <= 0 || chance >= 1 ? 0 : -chance * log(chance) - (1 - chance) * log(1 - chance);
    }
}
