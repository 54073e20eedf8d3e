package org.tragus.results.analysis.session;

import java.util.Comparator;
import java.util.List;
import org.tragus.results.analysis.Groups;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;

/** The wins of one level in one tournament of paired comparisons. {@code first} is its first comparison. */
public record TournamentStanding(ResponseItemRecord first, int wins, int games) {
    /** Lists the standings of each tournament, with the winner first and the others by their wins. */
    public static List<TournamentStanding> of(List<ResponseItemRecord> responseItems) {
        return Groups.by(responseItems, ResponseItemRecord::isOfPair, ResponseItemRecord::run).stream()
                .flatMap(run -> Groups.by(run, part -> part.label()).stream()
                        .map(own -> new TournamentStanding(
                                own.get(0),
                                (int) own.stream()
                                        .mapToDouble(ResponseItemRecord::number)
                                        .sum(),
                                own.size()))
                        .sorted(Comparator.comparing((TournamentStanding one) -> !one.won())
                                .thenComparingInt(one -> -one.wins())
                                .thenComparing(TournamentStanding::level, Groups.LEVEL_ORDER)))
                .toList();
    }

    public RunRecord run() {
        return first.run();
    }

    public String level() {
        return first.label();
    }

    public boolean won() {
        return first.run().winner().filter(level()::equals).isPresent();
    }
}
