package org.tragus.protocols.session;

import java.util.List;
import java.util.stream.IntStream;
import org.tragus.protocols.task.PairedComparison;

/** Two options to switch between, of which one is preferred. */
public record PairTrial(int number, Run run, PairedComparison task, boolean mirrored, List<Trial.Alternative> options)
        implements Trial {
    @Override
    public String label(Response response) {
        return options.get(response.only()).label();
    }

    @Override
    public boolean accepts(Response response) {
        return response.picks(1, 2);
    }

    @Override
    public List<ResponseItem> parts(Response response) {
        return IntStream.range(0, 2)
                .mapToObj(i -> new ResponseItem(
                        i + 1,
                        options.get(i).label(),
                        ResponseItem.Kind.OPTION,
                        "preferred",
                        i == response.only() ? "1" : "0"))
                .toList();
    }
}
