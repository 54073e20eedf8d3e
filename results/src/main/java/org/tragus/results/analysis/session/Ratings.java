package org.tragus.results.analysis.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.rating.RatingTask;
import org.tragus.results.analysis.ContextColumns;
import org.tragus.results.analysis.Groups;
import org.tragus.results.analysis.statistics.MeanInterval;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.Setups;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Row;
import org.tragus.results.table.Table;
import org.tragus.stimuli.input.Numbers;

/** All ratings on one scale of one block and setup, by people or by one kind of simulated listener. */
public record Ratings(List<ResponseItemRecord> all) {
    private static final double HIGH_RATING = 90;
    private static final double MAX_FAILED_FRACTION = 0.15;
    private static final double MAX_SUBJECT_FRACTION = 0.25;
    private static final String MID_ANCHOR = RatingTask.anchorName(7000);

    public static List<Ratings> of(List<ResponseItemRecord> responseItems) {
        return Groups.by(
                        responseItems,
                        ResponseItemRecord::isRating,
                        part -> List.of(
                                part.run().protocol(),
                                Setups.listenerKind(part.run().listener()),
                                part.run().block(),
                                part.trial().setup(),
                                part.item().question()))
                .stream()
                .map(Ratings::new)
                .toList();
    }

    public RunRecord run() {
        return all.get(0).run();
    }

    public String scale() {
        return all.get(0).item().question();
    }

    /** Lists the rated items: the levels, then the anchors, then the hidden reference. */
    public List<String> items() {
        return all.stream()
                .map(ResponseItemRecord::item)
                .sorted(Comparator.comparing((ResponseItem part) -> part.kind() == ResponseItem.Kind.HIDDEN_REFERENCE)
                        .thenComparing(ResponseItem::kind)
                        .thenComparing(ResponseItem::item, Groups.LEVEL_ORDER))
                .map(ResponseItem::item)
                .distinct()
                .toList();
    }

    public boolean canBeScreened() {
        return all.stream()
                .anyMatch(part -> part.item().kind() == ResponseItem.Kind.HIDDEN_REFERENCE || isMidAnchor(part));
    }

    /**
     * Returns the subjects that the post-screening of ITU-R BS.1534-3 leaves out, each with the reason. A screen on
     * which more than a quarter of the subjects rate the 7 kHz anchor above 90 does not count against anyone.
     */
    public Map<String, String> excluded() {
        List<ResponseItemRecord> anchors = Groups.by(
                        all, Ratings::isMidAnchor, part -> part.run().allLevels())
                .stream()
                .filter(screen -> subjects(screen.stream().filter(part -> part.number() > HIGH_RATING))
                        <= MAX_SUBJECT_FRACTION * subjects(screen.stream()))
                .flatMap(List::stream)
                .toList();
        Map<String, String> reasons = new TreeMap<>();
        screen(anchors, rating -> rating > HIGH_RATING, "the 7 kHz anchor above 90", reasons);
        screen(
                all.stream()
                        .filter(part -> part.item().kind() == ResponseItem.Kind.HIDDEN_REFERENCE)
                        .toList(),
                rating -> rating < HIGH_RATING,
                "the hidden reference below 90",
                reasons);
        return reasons;
    }

    /** Each subject's mean for one item, over those of the screens that are wanted. */
    public double[] subjectMeans(String item, Predicate<ResponseItemRecord> wanted) {
        return Groups.by(
                        all,
                        wanted.and(rating -> rating.label().equals(item)),
                        rating -> rating.run().participant())
                .stream()
                .mapToDouble(own -> own.stream().collect(Collectors.averagingDouble(ResponseItemRecord::number)))
                .toArray();
    }

    public Predicate<ResponseItemRecord> kept() {
        Set<String> excluded = excluded().keySet();
        return part -> !excluded.contains(part.run().subject());
    }

    /** The levels of the other factors, for each kind of screen. */
    public List<Map<String, String>> screens() {
        return all.stream()
                .map(ResponseItemRecord::run)
                .sorted(Groups::compareConditions)
                .map(RunRecord::levels)
                .distinct()
                .toList();
    }

    /** A row for each item on each kind of screen. */
    public static Table table(Results results) {
        List<Row> rows = new ArrayList<>();
        List<Ratings> scales = of(results.responseItems());
        List<String> factors = scales.stream()
                .flatMap(scale -> scale.run().levels().keySet().stream())
                .distinct()
                .toList();
        ContextColumns context = new ContextColumns(results);
        for (Ratings scale : scales) {
            Predicate<ResponseItemRecord> kept = scale.kept();
            for (Map<String, String> levels : scale.screens()) {
                Predicate<ResponseItemRecord> here = part -> part.run().levels().equals(levels);
                List<RunRecord> runs = scale.all().stream()
                        .filter(here)
                        .map(ResponseItemRecord::run)
                        .toList();
                for (String item : scale.items()) {
                    MeanInterval mean = MeanInterval.of(scale.subjectMeans(item, here.and(kept)));
                    Row row = new Row()
                            .text("protocol", scale.run().protocol())
                            .text("block", scale.run().block())
                            .levels(factors, levels)
                            .text("rating_scale", scale.scale())
                            .put("rated", Cell.level(item))
                            .number("mean", mean.mean())
                            .number("mean_low", mean.low())
                            .number("mean_high", mean.high())
                            .number("n", mean.count())
                            .number("n_excluded", scale.subjectMeans(item, here).length - mean.count())
                            .text("listener", Setups.listenerKind(scale.run().listener()));
                    rows.add(context.appendTo(row, scale.all().get(0).trial().setup(), runs));
                }
            }
        }
        return context.table(rows);
    }

    private static void screen(
            List<ResponseItemRecord> ratings, DoublePredicate fails, String what, Map<String, String> reasons) {
        for (List<ResponseItemRecord> own :
                Groups.by(ratings, part -> part.run().subject())) {
            long failures = own.stream()
                    .mapToDouble(ResponseItemRecord::number)
                    .filter(fails)
                    .count();
            if (failures > MAX_FAILED_FRACTION * own.size()) {
                reasons.merge(
                        own.get(0).run().subject(),
                        Numbers.fill("{} on {} of {} screens", what, failures, own.size()),
                        (one, other) -> one + ", and " + other);
            }
        }
    }

    private static boolean isMidAnchor(ResponseItemRecord part) {
        return part.item().kind() == ResponseItem.Kind.ANCHOR && part.label().equals(MID_ANCHOR);
    }

    private static long subjects(Stream<ResponseItemRecord> responseItems) {
        return responseItems.map(part -> part.run().subject()).distinct().count();
    }
}
