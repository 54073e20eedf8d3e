package org.tragus.protocols.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.task.Rating;
import org.tragus.protocols.task.Role;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.modify.filter.LowPass;
import org.tragus.stimuli.render.Stimulus;

/** Sounds to rate, in the order shown. An open reference is the last clip, after theirs. */
public record RatingTrial(
        int number,
        Run run,
        Rating task,
        boolean mirrored,
        List<Trial.Alternative> options,
        List<ResponseItem.Kind> kinds,
        Optional<Trial.Clip> reference)
        implements Trial {
    static RatingTrial draw(int number, Rating task, List<Condition> conditions, TrialDraws draws) {
        Supplier<Stimulus> reference = () -> conditions.get(0).stimuli().of(Role.REFERENCE, 0);
        List<Trial.Alternative> all = new ArrayList<>();
        BiConsumer<String, Supplier<Stimulus>> add =
                (label, stimulus) -> all.add(new Trial.Alternative(all.size(), label, draws.single(number, stimulus)));
        conditions.forEach(condition ->
                add.accept(condition.comparedLevel(), () -> condition.stimuli().of(Role.TARGET, 0)));
        task.references()
                .anchorsHz()
                .forEach(hz -> add.accept(anchorName(hz), () -> reference.get().then(new LowPass(hz))));
        int hidden = all.size();
        if (task.references().hidden()) {
            add.accept(Words.of(ResponseItem.Kind.HIDDEN_REFERENCE), reference);
        }
        List<Trial.Alternative> shown = draws.of("layout", number).shuffled(all);
        return new RatingTrial(
                number,
                draws.run(),
                task,
                draws.mirrored(number),
                shown,
                shown.stream()
                        .map(option -> option.place() < conditions.size()
                                ? ResponseItem.Kind.STIMULUS
                                : option.place() < hidden
                                        ? ResponseItem.Kind.ANCHOR
                                        : ResponseItem.Kind.HIDDEN_REFERENCE)
                        .toList(),
                Optional.of(draws.single(number, reference))
                        .filter(clip -> task.references().open()));
    }

    /** As it appears in results. */
    public static String anchorName(double cutoffHz) {
        return "anchor-" + Numbers.significant(cutoffHz, 6) + "hz";
    }

    @Override
    public List<Trial.Clip> clips() {
        return Stream.concat(options.stream().map(Trial.Alternative::clip), reference.stream())
                .toList();
    }

    @Override
    public int firstClip() {
        return reference.isPresent() ? options.size() : 0;
    }

    @Override
    public String label(Response response) {
        return IntStream.range(0, options.size())
                .mapToObj(i -> options.get(i).label() + "="
                        + ((Response.Rated) response)
                                .ratings().get(i).stream().map(String::valueOf).collect(Collectors.joining("/")))
                .collect(Collectors.joining("; "));
    }

    @Override
    public boolean accepts(Response response) {
        return response instanceof Response.Rated rated
                && rated.ratings().size() == options.size()
                && rated.ratings().stream()
                        .allMatch(row -> row.size() == task.scales().size()
                                && row.stream().allMatch(rating -> rating >= 0 && rating <= Rating.TOP));
    }

    @Override
    public List<ResponseItem> parts(Response response) {
        List<List<Integer>> ratings = ((Response.Rated) response).ratings();
        return IntStream.range(0, options.size())
                .boxed()
                .flatMap(i -> IntStream.range(0, task.scales().size())
                        .mapToObj(scale -> new ResponseItem(
                                i + 1,
                                options.get(i).label(),
                                kinds.get(i),
                                task.scales().get(scale).name(),
                                String.valueOf(ratings.get(i).get(scale)))))
                .toList();
    }
}
