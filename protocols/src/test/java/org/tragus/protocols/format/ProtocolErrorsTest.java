package org.tragus.protocols.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tragus.protocols.plan.PlanText;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.plan.Rig;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.testing.Prerequisites;

class ProtocolErrorsTest {
    private static List<String> errors(String text) {
        Throwable thrown = catchThrowable(() -> Drafts.parse(text));
        assertThat(thrown).isInstanceOf(BadInputException.class);
        // The source lines under the errors are indented; ErrorExcerptTest checks those.
        return thrown.getMessage().lines().filter(line -> !line.startsWith(" ")).toList();
    }

    @Test
    void everyMistakeIsReportedAtOnceWithItsPlace() {
        assertThat(errors(Drafts.edit(
                        Drafts.SMALL,
                        "60 ms",
                        "60",
                        "sample-rate",
                        "sample_rate",
                        "gap: 50 ms",
                        "gap: 50 ms, gap: 60 ms",
                        "trials: 4",
                        "trails: 4",
                        "hrtf: $hrtf,",
                        "hrtf: $hrtf, gain: $boost,")))
                .containsExactly(
                        "study.yaml:6:3: audio has no key \"sample_rate\"; did you mean \"sample-rate\"?",
                        "study.yaml:9:37: \"60\" needs a unit of time, such as \"60 ms\"",
                        "study.yaml:14:47: $boost is not defined here; the choices are hrtf, azimuth, delta",
                        "study.yaml:18:41: duplicate key \"gap\"; it is also on line 18",
                        "study.yaml:26:7: the procedure quest has no key \"trails\"; did you mean \"trials\"?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            format: 1 | format: 2 | 1:9 | the only format
            parameters: | paramters: | 3:1 | did you mean "parameters"
            hrtf: none | hrtf: none;  spare: 1 | 5:3 | the parameter "spare" is unused
            hrtf: none | hrtf: missing.sofa | 4:9 | no such file or folder (used as $hrtf on line 14)
            hrtf: none | hrtf: builtin:kemer | 4:9 | builtin:kemar
            -35 dBFS | 65 dB SPL | 7:10 | needs a calibration
            -35 dBFS | -35 dB | 7:10 | such as "-35 dBFS"
            pink-noise | pink_noise | 9:15 | did you mean "pink-noise"
            60 ms} | 60 ms, ramp: 40 ms} | 9:50 | do not fit
            60 ms} | 60 ms, band: [1 kHz, 30 kHz]} | 9:50 | above half the sample rate
            60 ms} | 60 ms, count: 2000} | 9:51 | the limit is 60 s
            sound: pip | sound: pop | 14:23 | did you mean "pip"
            azimuth: $azimuth | azimuth: 30 | 13:7 | the factor "azimuth" is unused
            [30, 330] | [30, 30] | 13:21 | listed twice
            [30, 330] | [] | 13:16 | at least one level
            [30, 330] | [30, 30 ms] | 13:21 | needs a unit of angle
            [30, 330] | [30, 0] | 17:9 | median plane
            [30, 330] | [30, 330 | 14:13 | not valid YAML
            itd-widen: $delta | itd-widen: 5 us | 21:17 | the variable "delta" is unused
            itd-widen: $delta | itd-wide: $delta | 17:11 | did you mean "itd-widen"
            itd-widen: $delta | ild-offset: $delta | 21:17 | needs a unit of level difference
            , answers: [Front, Side] | `` | 18:11 | needs the key "answers"
            [Front, Side] | [Front, Side, Up] | 18:50 | needs 2 answers
            start: 100 us | start: 1 ms | 22:14 | must lie between min
            max: 600 us | max: 1 us | 24:12 | must be below max
            min: 1 us | min: 0 us | 24:12 | on a log scale
            prior-sd: 0.5 | prior-sd: 50 us | 23:17 | number of decades
            trials: 4 | trials: 4;      criterion: 0.4 | 27:18 | chance rate of 0.5
            trials: 4 | trials: 4;      criterion: 0.97;      lapse: 0.1 | 27:18 | ceiling of 0.95
            trials: 4 | trials: 4.5 | 26:15 | a whole number
            trials: 4 | trials: 4;      reversals: 6 | 27:7 | has no key "reversals"
            name: jnd | name: jnd;    order: rnadom | 12:12 | did you mean "random"
            name: jnd | name: jnd;    only-if: model | 12:14 | $model is not defined
            """)
    void oneMistakeGivesOneErrorAtItsPlace(String from, String to, String place, String cause) {
        assertThat(errors(Drafts.edit(Drafts.SMALL, from, to.replace(';', '\n'))))
                .singleElement()
                .asString()
                .startsWith("study.yaml:" + place + ": ")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step: 8 us, steps: [4 us] | not both
            step: 8 us, min-step: 9 us | cannot be greater
            step: 8 us, max-trials: 5 | at least 7 trials
            step: 8 us, scale: log | a factor above 1
            step: 8 us, criterion: 0.3 | chance rate
            step: 8 us, catch-value: 5 us | needs catch-trials
            down: 2 | needs the key "step"
            """)
    void contradictoryStaircasesAreRefused(String settings, String cause) {
        assertThat(errors(Drafts.with(
                        "type: oddity",
                        "type: staircase, start: 40 us, min: 1 us, max: 99 us, reversals: 6, " + settings)))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            choose: 2 | choose: 5 | more options
            name: chained | name: chained;block-order: random | must stay as written
            $rough.threshold | $rough.value | is written $rough.threshold
            $rough.threshold | $later.threshold | $later is not defined
            max: 700 us | max: 500 us | start (600 us) must lie between
            """)
    void aBlockMustBeAbleToUseWhateverAnEarlierOneFinds(String from, String to, String cause) {
        assertThat(errors(Drafts.edit(Drafts.CHAINED, from, to.replace(';', '\n'))))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void aLevelThatWouldClipIsRefusedWithItsExcess() {
        // A sine peaks 3.01 dB above its RMS, and 6 dB of ILD at the procedure's bound raises one ear by 3 more.
        String tone = Drafts.edit(
                Drafts.SMALL,
                "pink-noise",
                "tone, frequency: 1 kHz, ramp: 0 ms",
                "itd-widen",
                "ild-offset",
                "100 us",
                "2 dB",
                "600 us",
                "6 dB",
                "1 us",
                "1 dB");
        Function<String, Protocol> withoutCeilings = level -> ProtocolReader.parse(
                new ProtocolSource(
                        "study.yaml", Drafts.edit(tone, "-35 dBFS", level), Path.of(""), Map.of(), Path.of("")),
                Optional.of(new Rig(Optional.empty(), 0, 0)));
        assertThatThrownBy(() -> withoutCeilings.apply("-2 dBFS"))
                .hasMessageStartingWith("study.yaml:7:10: the level is 4.1 dB too high")
                .hasMessageContaining("would clip");
        assertThat(withoutCeilings.apply("-6.1 dBFS").warnings()).isEmpty();
    }

    @Test
    void reversedEarsAreRefusedUntilCorrectedOrMeant() {
        String text = Drafts.edit(
                Drafts.SMALL,
                "hrtf: none",
                "hrtf: " + Prerequisites.shared("data/sofa/CIPIC_subject_003_MIRRORED.sofa"));
        assertThat(errors(text)).singleElement().asString().contains("reversed", "swap-ears", "allow-reversed-ears");
        assertThat(Drafts.parse(Drafts.edit(text, "$azimuth}", "$azimuth, modify: [swap-ears]}"))
                        .warnings())
                .isEmpty();
        assertThat(Drafts.parse(Drafts.edit(text, "$azimuth}", "$azimuth, allow-reversed-ears: true}"))
                        .warnings())
                .isEmpty();
    }

    @Test
    void aDirectionOutsideTheMeasuredRegionIsAnError() {
        assertThat(errors(Drafts.edit(
                        Drafts.SMALL, "hrtf: none", "hrtf: builtin:kemar", "$azimuth}", "$azimuth, elevation: -70}")))
                .hasSize(2)
                .allMatch(error -> error.startsWith("study.yaml:14:71:") && error.contains("outside the region"));
    }

    @Test
    void aliasesThatExpandPastTheLimitAreRefused() {
        String bomb = IntStream.range(1, 30)
                .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        assertThat(errors(bomb)).singleElement().asString().contains("past the limit");
    }

    @Test
    void nestingPastTheLimitIsRefused() {
        assertThat(errors("[".repeat(5000))).singleElement().asString().contains("past the limit");
    }

    @Test
    void aPlanWithTooManyTrialsIsRefused() {
        assertThat(errors(Drafts.edit(Drafts.SMALL, "trials: 4", "trials: 10000\n    repeat: 1000")))
                .singleElement()
                .asString()
                .contains("the limit is 100000");
    }

    @Property(tries = 600, seed = "3")
    void aDamagedProtocolIsReadOrRefusedWithAPlace(@ForAll long seed, @ForAll @IntRange(max = 2) int draft) {
        Random random = new Random(seed);
        List<String> pieces = new ArrayList<>(List.of(List.of(Drafts.SMALL, Drafts.CHAINED, Drafts.POINTING)
                .get(draft)
                .split("(?<=[\\s,\\[{])|(?=[\\s,\\]}])", -1)));
        List<String> junk = List.of(
                "",
                "[]",
                "{}",
                "-1",
                "0",
                "1e9",
                "$delta",
                "$pick.azimuth",
                "$rough.threshold",
                "none",
                "[a, b]",
                "{a: b}",
                "\t",
                ":",
                "*x",
                "\u0007",
                "selection");
        for (int i = random.nextInt(3); i >= 0; i--) {
            pieces.set(
                    random.nextInt(pieces.size()),
                    random.nextBoolean()
                            ? junk.get(random.nextInt(junk.size()))
                            : pieces.get(random.nextInt(pieces.size())));
        }
        Throwable thrown = catchThrowable(() -> PlanText.of(Drafts.parse(String.join("", pieces))));
        if (thrown != null) {
            assertThat(thrown)
                    .as(String.join("", pieces))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageMatching("(?s)study\\.yaml:\\d+:\\d+: .*");
        }
    }
}
