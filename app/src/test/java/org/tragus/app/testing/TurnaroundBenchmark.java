package org.tragus.app.testing;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Listener;
import org.tragus.protocols.session.SessionRunner;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.results.store.Database;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.StoredSession;

/**
 * Times the way from an answer to the next trial's audio being ready: the procedure, the commit, the rendering and the
 * hash. Its arguments are a study and any parameters as name=value. app/bench/run calls it.
 */
final class TurnaroundBenchmark {
    private static final int TRIALS = 1000;

    private TurnaroundBenchmark() {}

    public static void main(String[] arguments) {
        Map<String, String> overrides = Stream.of(arguments)
                .skip(1)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
        Protocol protocol = ProtocolReader.read(arguments[0], overrides);
        DescriptiveStatistics millis = new DescriptiveStatistics();
        try (Database database = Database.create(Path.of("turnaround.db"))) {
            for (long seed = 1; millis.getN() < TRIALS; seed++) {
                Listener simulated =
                        ListenerSpec.parse("psychometric", protocol).listener(seed);
                AtomicLong answered = new AtomicLong();
                Listener timed = (trial, heard, mayPlay) -> {
                    SubjectAction act = simulated.act(trial, heard, mayPlay);
                    answered.set(System.nanoTime());
                    return act;
                };
                try (StoredSession session = database.attend(
                        protocol,
                        new Sitting(
                                "bench",
                                "psychometric",
                                new Sitting.Equipment("none", "none", "bench"),
                                OptionalLong.of(seed),
                                true))) {
                    new SessionRunner(protocol, seed, 0, session, System.err::println)
                            .run(
                                    (source, goOn) -> {
                                        if (answered.get() != 0) {
                                            millis.addValue((System.nanoTime() - answered.get()) / 1e6);
                                        }
                                    },
                                    timed);
                }
            }
        }
        System.gc();
        long heapMb = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
        System.out.printf(
                Locale.ROOT,
                "median %.1f ms, 99th percentile %.1f ms, most %.1f ms over %d trials; %d MB live%n",
                millis.getPercentile(50),
                millis.getPercentile(99),
                millis.getMax(),
                millis.getN(),
                heapMb);
    }
}
