package org.tragus.protocols.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.SessionStoppedException;
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.protocols.session.trial.SubjectAction;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.protocols.task.TrialStimuli;
import org.tragus.protocols.task.form.FormFormat;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.testing.MemoryJournal;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.testing.Probe;

class JudgementTest {
    private static Protocol block(String name, String... edits) {
        String text = Drafts.edit(Drafts.JUDGED, edits);
        int start = text.indexOf("  - name: " + name);
        int end = text.indexOf("\n  - name: ", start);
        return Drafts.parse(
                text.substring(0, text.indexOf("  - name: ")) + text.substring(start, end < 0 ? text.length() : end));
    }

    private static MemoryJournal run(Protocol protocol, Player player, Listener listener) {
        MemoryJournal journal = new MemoryJournal();
        new SessionRunner(protocol, 5, 0, journal, warning -> {}).run(player, listener);
        return journal;
    }

    private static Listener simulated(String spec, Protocol protocol) {
        return ListenerSpec.parse(spec, protocol).listener(5);
    }

    private static Player recording(DoubleStream.Builder left) {
        return (source, goOn) -> Player.SILENT.play(
                (block, right) -> {
                    boolean more = source.next(block, right);
                    DoubleStream.of(block).forEach(left);
                    return more;
                },
                goOn);
    }

    @ParameterizedTest
    @ValueSource(strings = {"psychometric", "random", "acoustic", "script:11111111111111111111"})
    void aSessionCutOffAnywhereEndsAsAnUnbrokenOne(String spec) {
        Protocol protocol = Drafts.parse(Drafts.JUDGED);
        MemoryJournal whole = run(protocol, Player.SILENT, simulated(spec, protocol));
        MemoryJournal broken = new MemoryJournal();
        while (!broken.log.contains("finish")) {
            int stored = broken.entries.size();
            Throwable stop = catchThrowable(() -> new SessionRunner(protocol, 5, 0, broken, warning -> {})
                    .run(Player.SILENT, (trial, heard, mayPlay) -> {
                        if (trial.number() > stored + 1) {
                            throw new SessionStoppedException("killed");
                        }
                        return simulated(spec, protocol).act(trial, heard, mayPlay);
                    }));
            assertThat(broken.entries).as("after %s", stop).hasSize(stored + 1);
        }

        assertThat(broken.trials()).isEqualTo(whole.trials());
        assertThat(broken.log).noneMatch(line -> line.startsWith("warning"));
    }

    @Test
    void ratedSoundsComeInEveryOrder() {
        Protocol protocol = block("rate");
        Set<List<String>> orders = new HashSet<>();
        for (int seed = 0; seed < 400; seed++) {
            Trial trial = new Session(protocol, seed, 0).next().orElseThrow();
            orders.add(trial.stimuli().options().stream()
                    .map(TrialStimuli.Option::label)
                    .toList());
        }

        assertThat(orders)
                .hasSize(24)
                .allMatch(
                        order -> Set.copyOf(order).equals(Set.of("near", "far", "anchor-3500hz", "hidden-reference")));
    }

    @Test
    void onlyTheHiddenReferenceIsIdenticalToTheOpenOne() {
        Protocol protocol = block("rate");
        Trial trial = new Session(protocol, 1, 0).next().orElseThrow();
        List<String> hashes = trial.clips().stream()
                .map(clip -> clip.render(protocol.audio().renderer(1)).audio().sha256())
                .toList();

        assertThat(hashes.get(trial.stimuli().options().stream()
                        .map(TrialStimuli.Option::kind)
                        .toList()
                        .indexOf(ResponseItem.Kind.HIDDEN_REFERENCE)))
                .isEqualTo(hashes.get(4));
        assertThat(Set.copyOf(hashes)).hasSize(4);
    }

    @Test
    void switchedSoundsRunInStepUntilEachWasHeard() {
        Protocol protocol = block("pairs", "[-6 dB, 0 dB, -12 dB]", "[-6 dB, 0 dB]", "60 ms", "3 s");
        DoubleStream.Builder played = DoubleStream.builder();
        MemoryJournal journal = run(protocol, recording(played), simulated("random", protocol));
        double[] heard = played.build().toArray();
        List<double[]> clips = journal.entries.get(0).trial().clips().stream()
                .map(clip -> clip.render(protocol.audio().renderer(5)).audio().left())
                .toList();

        assertThat(heard.length / 48_000.0).isBetween(1.0, 1.1);
        assertThat(Arrays.copyOfRange(heard, 0, 24_000)).containsExactly(Arrays.copyOfRange(clips.get(0), 0, 24_000));
        assertThat(Arrays.copyOfRange(heard, 29_000, 48_000))
                .containsExactly(Arrays.copyOfRange(clips.get(1), 29_000, 48_000));
    }

    @Test
    void onlyAFaultThatCutsASwitchedSoundShortSpoilsTheTrial() {
        Protocol protocol = block("rate");
        AtomicInteger plays = new AtomicInteger();
        MemoryJournal journal = run(
                protocol,
                (source, goOn) -> {
                    if (plays.getAndIncrement() > 0) {
                        Player.SILENT.play(source, goOn);
                    }
                    throw new SpoiltTrialException(plays.get() == 1 ? "the card is gone" : "the sound had a gap");
                },
                simulated("random", protocol));

        assertThat(journal.log)
                .containsExactly(
                        "spoilt: the card is gone", "warning: in trial 2 the sound had a gap", "store", "finish");
    }

    @Test
    void aTrackedRatingIsRenderedAgainClipByClip() {
        Protocol protocol = block(
                "rate",
                "hrtf: none}\n    target: {modify",
                "hrtf: builtin:sphere}\n    head-tracking: true\n    target: {modify");
        MemoryJournal journal = new MemoryJournal();
        AtomicInteger asked = new AtomicInteger();
        new SessionRunner(protocol, 5, 0, journal, warning -> {})
                .run(
                        Player.SILENT,
                        simulated("random", protocol),
                        () -> Rotation.of(Math.floor(asked.incrementAndGet() / 200.0), 0, 0));

        assertThat(journal.plays(1)).hasSize(5).allMatch(play -> play.poses().size() > 1);
        assertThat(new RestoredSession(protocol, 5, 0, journal).trial(1).matches())
                .isTrue();
    }

    @Test
    void anAdjustmentFollowsTheKnobWhileItPlays() {
        Protocol protocol = block(
                "adjust",
                "    target: {gain: $louder}\n",
                "",
                "{sound: pip, hrtf: none}\n    task: {type: adj",
                "{sound: {type: tone, frequency: 1 kHz, duration: 2 s}, hrtf: none, gain: $louder}\n    task: {type: adj",
                "trials: 2",
                "trials: 1");
        DoubleStream.Builder played = DoubleStream.builder();
        AtomicInteger polls = new AtomicInteger();
        MemoryJournal journal = run(protocol, recording(played), new Listener() {
            @Override
            public int wantedClip(int sounding, List<Integer> unheard) {
                return polls.incrementAndGet() < 100 ? 0 : 150;
            }

            @Override
            public SubjectAction act(Trial trial, IntFunction<RenderedTrial> heard, boolean mayPlay) {
                return new Answer(Response.of(150), 0);
            }
        });
        double[] heard = played.build().toArray();
        DoubleUnaryOperator levelAt = frame ->
                Decibels.ofPower(Probe.energy(Arrays.copyOfRange(heard, (int) frame, (int) frame + 4800)) / 4800);

        assertThat(levelAt.applyAsDouble(6000)).isCloseTo(-35 - 12, within(0.1));
        assertThat(levelAt.applyAsDouble(16_000)).isCloseTo(-35 + 3, within(0.1));
        assertThat(journal.entries.get(0).outcome().threshold().orElseThrow().value())
                .hasValue(3);
    }

    @Test
    void settingsAreAveragedOnTheirScale() {
        Session session =
                new Session(block("adjust", "min: -12 dB, max: 8 dB", "min: 1 dB, max: 9 dB, scale: log"), 1, 0);
        session.answer(Response.of(100));

        assertThat(session.answer(Response.of(50))
                        .threshold()
                        .orElseThrow()
                        .value()
                        .orElseThrow())
                .isCloseTo(Math.sqrt(3 * Math.sqrt(3)), within(1e-9));
    }

    @Test
    void anAdjustmentStartsAnywhere() {
        Protocol protocol = block("adjust");
        assertThat(IntStream.range(0, 300)
                        .map(seed -> new Session(protocol, seed, 0)
                                        .next()
                                        .orElseThrow()
                                        .stimuli()
                                        .firstClip()
                                / 51)
                        .distinct()
                        .count())
                .isEqualTo(4);
    }

    @Test
    void aScriptOfOnesLeavesAnAdjustmentInTheMiddle() {
        assertThat(Drafts.play(block("adjust"), "script:11", 1)
                        .get(1)
                        .outcome()
                        .threshold()
                        .orElseThrow()
                        .value())
                .hasValue(-2);
    }

    @Test
    void theAcousticListenerMatchesALevel() {
        Protocol protocol = block("adjust", "trials: 2", "trials: 6");

        assertThat(Drafts.play(protocol, "acoustic:noise=0.2", 1)
                        .get(5)
                        .outcome()
                        .threshold()
                        .orElseThrow()
                        .value()
                        .orElseThrow())
                .isCloseTo(0, within(0.4));
    }

    @Test
    void aLaterBlockUsesTheWinner() {
        List<Journal.Entry> entries = Drafts.play(Drafts.parse(Drafts.JUDGED), "psychometric:prefers=-12 dB", 2);
        Trial last = entries.get(entries.size() - 1).trial();

        assertThat(entries.get(entries.size() - 2).outcome().winner()).hasValue("-12 dB");
        assertThat(last.clips().get(0).intervals().get(0).gainDb()).isEqualTo(-12);
    }

    @Test
    void theBundledTournamentFindsTheAcousticListenersOwnHeadInAFolder(@TempDir Path folder) throws IOException {
        for (int subject = 2; subject <= 6; subject++) {
            Files.copy(
                    Prerequisites.shared("data/hutubs/pp" + subject + "_HRIRs_measured.sofa"),
                    folder.resolve("head " + subject + ".sofa"));
        }
        Protocol protocol = ProtocolReader.read("hrtf-tournament", Map.of("hrtfs", folder.toString()));
        List<Journal.Entry> entries = Drafts.play(protocol, "acoustic:hrtf=" + folder.resolve("head 4.sofa"), 1);

        assertThat(entries.get(entries.size() - 1).trial().run().levels()).containsEntry("hrtf", "head 4");
        assertThat(protocol.provenance().inputs()).hasSize(5);
    }

    @Test
    void decliningEndsTheSessionBeforeAnySound() {
        Protocol protocol = Drafts.parse(Drafts.JUDGED);
        MemoryJournal journal = new MemoryJournal();
        Player never = (source, goOn) -> assertThat(source).isNull();

        assertThat(new SessionRunner(protocol, 5, 0, journal, warning -> {})
                        .run(never, simulated("script:0", protocol)))
                .isEqualTo(SessionRunner.End.DECLINED);
        assertThat(journal.log).containsExactly("store", "warning: consent was declined", "finish");
    }

    @Test
    void formsKeepTheirPlacesAmongShuffledBlocks() {
        Protocol shuffled = Drafts.parse(
                Drafts.edit(Drafts.JUDGED, "$pairs.winner", "0 dB", "blocks:", "block-order: random\nblocks:"));
        assertThat(IntStream.range(0, 20)
                        .mapToObj(seed -> shuffled.orderedBlocks(seed, 0).get(0).name()))
                .containsOnly("consent");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"34|34", " 34,5 |34.5", "17|", "1e2|", "thirty|", "''|"})
    void aNumberFieldTakesEitherDecimalMarkWithinItsBounds(String typed, String stored) {
        assertThat(((FormFormat) block("about").blocks().get(0).task().responseFormat())
                        .fields()
                        .get(0)
                        .accept(typed))
                .isEqualTo(Optional.ofNullable(stored));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "max: 8 dB|max: 30 dB|dB too high",
                "[-6 dB, 0 dB, -12 dB]|[-6 dB, 30 dB]|dB too high",
                "compare: place|compare: plase|did you mean \"place\"",
                "[-6 dB, 0 dB, -12 dB]|[0 dB]|needs 2 to 128 levels",
                "$pairs.winner|$pairs.threshold|is written $pairs.winner",
                "$pairs.winner|$rate.winner|finds no threshold, choice or winner",
                "compare: step|compare: step, tournament: knock-out, games: 2|odd number",
                "name: hand|name: age|two fields are named",
                "trials: 2}|trials: 2}\\n    head-tracking: true|cannot be head-tracked",
                "hrtf: none}\\n    target: {modify: [itd-offset: $place]}|hrtf: none, modify: [itd-offset: $place]}\\n    target: {gain: 1 dB}|cannot use $place",
                "take part.}|take part.}\\n    stimulus: {sound: pip, hrtf: none}|plays no sound"
            })
    void aMistakeIsRefusedWithItsPlace(String from, String to, String message) {
        assertThatThrownBy(() ->
                        Drafts.parse(Drafts.edit(Drafts.JUDGED, from.replace("\\n", "\n"), to.replace("\\n", "\n"))))
                .hasMessageContaining(message)
                .hasMessageStartingWith("study.yaml:");
    }
}
