package org.tragus.protocols.procedure.quest;

import static java.lang.StrictMath.log;

/** Shannon entropy, in nats. */
final class Entropy {
    private Entropy() {}

    /** The entropy of a response that is correct with this probability. */
    static double ofAnswer(double p) {
        return p <= 0 || p >= 1 ? 0 : -p * log(p) - (1 - p) * log(1 - p);
    }
}
