package org.tragus.results.analysis.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.results.analysis.statistics.MeanInterval;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.store.record.RunRecord;
import org.tragus.results.store.record.TrialRecord;

class RatingsTest {
    private final List<ResponseItemRecord> responseItems = new ArrayList<>();

    private void rate(String subject, int screen, String item, ResponseItem.Kind kind, int rating) {
        RunRecord.Design design = new RunRecord.Design(
                "", "rating", List.of(), Optional.empty(), Optional.of("hrtf"), Optional.empty(), "", 0);
        OptionalDouble none = OptionalDouble.empty();
        RunRecord run = new RunRecord(
                subject,
                "p",
                1,
                "human",
                "b",
                false,
                screen,
                1,
                Map.of(),
                Map.of("item", "s" + screen),
                "",
                design,
                "complete",
                none,
                none,
                none,
                Optional.empty(),
                1,
                Optional.empty(),
                OptionalInt.empty(),
                Optional.empty());
        responseItems.add(new ResponseItemRecord(
                new TrialRecord(
                        run,
                        "",
                        screen,
                        none,
                        false,
                        "",
                        "",
                        "",
                        Optional.empty(),
                        none,
                        "",
                        "",
                        Optional.empty(),
                        false,
                        Optional.empty(),
                        0,
                        "",
                        none),
                new ResponseItem(1, item, kind, "quality", String.valueOf(rating))));
    }

    /** Of 20 screens, 15 % is three. */
    @Test
    void screeningFollowsTheRecommendationAtItsBoundaries() {
        for (int screen = 0; screen < 20; screen++) {
            for (int subject = 0; subject < 8; subject++) {
                boolean missed = (subject == 1 && screen < 3) || (subject == 2 && screen < 4);
                boolean fooled = (subject == 3 && screen < 4) || (subject >= 5 && screen >= 16);
                rate("S" + subject, screen, "hidden-reference", ResponseItem.Kind.HIDDEN_REFERENCE, missed ? 89 : 90);
                rate("S" + subject, screen, "anchor-7000hz", ResponseItem.Kind.ANCHOR, fooled ? 91 : 90);
                rate("S" + subject, screen, "anchor-3500hz", ResponseItem.Kind.ANCHOR, 100);
            }
        }

        assertThat(Ratings.of(responseItems).get(0).excluded())
                .isEqualTo(Map.of(
                        "S2",
                        "the hidden reference below 90 on 4 of 20 screens",
                        "S3",
                        "the 7 kHz anchor above 90 on 4 of 16 screens"));
    }

    /** The subjects' means are 40, 50 and 60; their SD is 10, and t(0.975, 2) is 4.3027. */
    @Test
    void theIntervalIsOverSubjectsHoweverManyScreensEachRated() {
        rate("A", 1, "own", ResponseItem.Kind.STIMULUS, 30);
        rate("A", 2, "own", ResponseItem.Kind.STIMULUS, 50);
        rate("B", 1, "own", ResponseItem.Kind.STIMULUS, 50);
        rate("C", 1, "own", ResponseItem.Kind.STIMULUS, 60);
        MeanInterval mean = MeanInterval.of(Ratings.of(responseItems).get(0).subjectMeans("own", part -> true));

        assertThat(mean.mean()).isEqualTo(50);
        assertThat(mean.high()).isCloseTo(50 + 43.027 / Math.sqrt(3), within(1e-3));
    }
}
