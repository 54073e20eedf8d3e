package org.tragus.results.analysis.session;

import java.util.Comparator;
import java.util.List;
import org.tragus.results.analysis.Groups;
import org.tragus.results.store.record.ResponseItemRecord;

/** How one level fared in one tournament. */
public record TournamentStanding(ResponseItemRecord first, int wins, int games) {
    /** By tournament, the winner first and then by wins. */
    public static List<TournamentStanding> of(List<ResponseItemRecord> parts) {
        return Groups.by(parts.stream().filter(ResponseItemRecord::isOfPair).toList(), ResponseItemRecord::run).stream()
                .flatMap(run -> Groups.by(run, part -> part.part().item()).stream()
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

    public String level() {
        return first.part().item();
    }

    public boolean won() {
        return first.run().winner().filter(level()::equals).isPresent();
    }
}
