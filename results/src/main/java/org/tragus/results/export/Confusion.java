package org.tragus.results.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;

/** How often one answer was given to one direction, in one condition of a session's category task. */
record Confusion(List<TrialRecord> all, String response, int count) {
    TrialRecord first() {
        return all.get(0);
    }

    int trials() {
        return all.size();
    }

    List<RunRecord> runs() {
        return all.stream().map(TrialRecord::run).toList();
    }

    /** Passes on one value for each offered answer, including those that were never given. */
    static void forEach(Results results, Consumer<Confusion> consumer) {
        Map<List<Object>, List<TrialRecord>> cells = new LinkedHashMap<>();
        AtomicInteger session = new AtomicInteger();
        results.forEachTrial(trial -> {
            RunRecord run = trial.run();
            if (session.getAndSet(run.session()) != run.session()) {
                flush(cells, consumer);
            }
            if (run.design().group().isPresent() && trial.spoilt().isEmpty() && !trial.catchTrial()) {
                cells.computeIfAbsent(
                                List.of(
                                        run.block(),
                                        run.levels(),
                                        trial.setup(),
                                        trial.target(),
                                        run.design().answers(),
                                        run.design().group(),
                                        trial.expected()),
                                key -> new ArrayList<>())
                        .add(trial);
            }
        });
        flush(cells, consumer);
    }

    private static void flush(Map<List<Object>, List<TrialRecord>> cells, Consumer<Confusion> consumer) {
        List<String> blocks = cells.values().stream()
                .map(cell -> cell.get(0).run().block())
                .distinct()
                .toList();
        Comparator<TrialRecord> order = Comparator.comparingInt(
                        (TrialRecord trial) -> blocks.indexOf(trial.run().block()))
                .thenComparingDouble(trial -> trial.target().orElseThrow().azimuthDeg());
        List<List<TrialRecord>> sorted = new ArrayList<>(cells.values());
        sorted.sort(Comparator.comparing(cell -> cell.get(0), order));
        for (List<TrialRecord> cell : sorted) {
            List<String> given = cell.stream()
                    .map(trial -> trial.response().replace('\n', ' '))
                    .toList();
            for (String answer : cell.get(0).run().design().answers()) {
                consumer.accept(new Confusion(cell, answer, Collections.frequency(given, answer)));
            }
        }
        cells.clear();
    }
}
