package org.tragus.protocols.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.PlanText;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Provenance;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.interaural.ItdWiden;
import org.tragus.stimuli.modify.spectral.ComplexSmoothing;
import org.tragus.stimuli.modify.spectral.LinearPhaseAbove;
import org.tragus.stimuli.modify.window.Truncate;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.soundfile.WavWriter;
import org.tragus.stimuli.testing.Prerequisites;
import org.tragus.stimuli.testing.Probe;

class ProtocolReaderTest {
    @TempDir
    Path folder;

    private static Protocol example(String name) {
        return ProtocolReader.read(
                Prerequisites.projectRoot()
                        .resolve("protocols/src/test/resources/examples/" + name)
                        .toString(),
                Map.of());
    }

    private static Condition first(Protocol protocol) {
        return protocol.blocks().get(0).preview().get(0);
    }

    @Test
    void thePlanStatesTheLengthOfASession() {
        // Each trial is two sounds of 1.1 s, a gap of 0.3 s and 1.5 s to answer: 80 x 4 s.
        assertThat(PlanText.of(example("itd-quest.yaml")))
                .contains("Total: 2 runs, 80 trials, about 5 min", "aiming at 75 % correct");
    }

    @Test
    void thePlanStatesWhatAStaircaseAimsAt() {
        assertThat(PlanText.of(example("smoothing-staircase.yaml")))
                .contains("aiming at 50 % correct; chance is 33.3 %");
    }

    @Test
    void aStimulusReadsAsItIsWritten() {
        Protocol smoothing = example("smoothing-staircase.yaml");

        assertThat(first(smoothing).stimuli().of(Role.TARGET, 0.5).modifications())
                .containsExactly(new LinearPhaseAbove(5000), new ComplexSmoothing(0.5));
        assertThat(first(smoothing).stimuli().of(Role.REFERENCE, 0.5).sound())
                .isEqualTo(new Sound(new Noise(Noise.Colour.WHITE, 0.15, 200, 18_000, 50, false), 0.001, 3, 0.15));
    }

    private static final Map<String, Protocol> STUDIES = new HashMap<>();

    static List<String> studies() {
        assertThat(Studies.names()).hasSizeGreaterThanOrEqualTo(5);
        return Studies.names();
    }

    private static Protocol study(String name) {
        return STUDIES.computeIfAbsent(name, unread -> ProtocolReader.read(name, Map.of()));
    }

    @AfterAll
    static void forgetStudies() {
        STUDIES.clear();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aBundledStudyReadsUnderItsNameWithoutAWarning(String name) {
        assertThat(study(name).name()).isEqualTo(name);
        assertThat(study(name).warnings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("studies")
    void aBundledStudyCanBeFinished(String name) {
        assertThat(Drafts.play(study(name), "psychometric", 1).stream()
                        .filter(entry -> entry.outcome().runEnded()))
                .hasSize(study(name).blocks().stream().mapToInt(Block::runs).sum());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{near: {angle: 10, gain: $boost}, far: {angle: 80, gain: 0 dB}}",
                "[near: {angle: 10, gain: $boost}, far: {angle: 80, gain: 0 dB}]",
                "[{name: near, angle: 10, gain: $boost}, {name: far, angle: 80, gain: 0 dB}]"
            })
    void aLevelOfCrossedFactorsCanHoldSeveralValues(String levels) {
        String text = Drafts.edit(
                Drafts.SMALL,
                "azimuth: [30, 330]",
                "set: " + levels + "\n      length: [60 ms, 0.1 s]",
                "duration: 60 ms",
                "duration: $length",
                "azimuth: $azimuth",
                "azimuth: $set.angle, gain: $set.gain",
                "hrtf: none",
                "hrtf: none\n  boost: 1 dB");
        List<Condition> conditions = ProtocolReader.parse(text, "study.yaml", folder, Map.of("boost", "3dB"))
                .blocks()
                .get(0)
                .preview();
        assertThat(conditions)
                .extracting(
                        condition -> condition.levels().toString(),
                        condition -> condition
                                .stimuli()
                                .of(Role.TARGET, 5)
                                .direction()
                                .azimuthDeg(),
                        condition -> condition.stimuli().of(Role.TARGET, 5).gainDb(),
                        condition ->
                                condition.stimuli().of(Role.TARGET, 5).sound().seconds())
                .containsExactly(
                        tuple("{set=near, length=60 ms}", 10.0, 3.0, 0.06),
                                tuple("{set=near, length=0.1 s}", 10.0, 3.0, 0.1),
                        tuple("{set=far, length=60 ms}", 80.0, 0.0, 0.06),
                                tuple("{set=far, length=0.1 s}", 80.0, 0.0, 0.1));
    }

    private static Condition modified() {
        return first(Drafts.parse(Drafts.edit(
                Drafts.SMALL,
                "$azimuth}",
                "$azimuth, modify: [itd-scale: 0.5, truncate: {length: 2 ms, fade: 1 ms}]}")));
    }

    @Test
    void theTargetsModificationsFollowThoseOfTheStimulus() {
        assertThat(modified().stimuli().of(Role.NEGATIVE_TARGET, 40).modifications())
                .containsExactly(new ItdScale(0.5), new Truncate(0.002, 0.001), new ItdWiden(-40e-6));
    }

    @Test
    void theCommandLineGivesTheSameModificationsAsAProtocol() {
        assertThat(ModificationTable.parse(List.of("itd-scale=0.5", "truncate=length=2ms,fade=1ms"), warning -> {}))
                .isEqualTo(modified().stimuli().of(Role.REFERENCE, 40).modifications());
    }

    @Test
    void aBlockIsSkippedWhileItsParameterIsNone() {
        String text = Drafts.edit(Drafts.SMALL, "hrtf: none", "hrtf: none\n  own: none")
                + Drafts.edit(
                        Drafts.SMALL.substring(Drafts.SMALL.indexOf("  - name")),
                        "name: jnd",
                        "name: individual\n    only-if: own",
                        "$hrtf",
                        "$own");
        assertThat(Drafts.parse(text).blocks()).extracting(Block::name).containsExactly("jnd");
        assertThat(ProtocolReader.parse(text, "study.yaml", folder, Map.of("own", "builtin:sphere"))
                        .blocks())
                .extracting(Block::name)
                .containsExactly("jnd", "individual");
    }

    @Test
    void settingAMisspeltParameterIsRefused() {
        assertThatThrownBy(() -> ProtocolReader.parse(Drafts.SMALL, "study.yaml", folder, Map.of("hrft", "x")))
                .hasMessage("--set hrft: the protocol has no parameter \"hrft\"; did you mean \"hrtf\"?");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF", "UTF-16LE,''", "windows-1252,''"})
    void aFileReadsTheSameHoweverAnEditorSavedIt(String charset, String mark) throws IOException {
        String text = Drafts.edit(
                Drafts.SMALL,
                "100 us",
                "100\u00a0\u00b5s",
                "name: small",
                "Name: small\ntitle: H\u00f6rtest",
                "      min:",
                "\u00a0 \u00a0   min:");
        Path file = Files.write(
                folder.resolve("my study.yaml"),
                (mark + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset)));
        Protocol protocol = ProtocolReader.read(file.toString(), Map.of());
        assertThat(protocol.title()).isEqualTo("H\u00f6rtest");
        assertThat(protocol.provenance().source().text()).isEqualTo(text);
        assertThat(Drafts.method(protocol).variable().start()).isEqualTo(100);
    }

    private Path wav(String name, double first) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            double[] samples = Arrays.copyOf(new double[] {first, 0.1}, 500);
            WavWriter.write(new Stereo(samples, samples, 48_000), out);
        }
        return folder.resolve(name);
    }

    private static final String RECORDED = Drafts.edit(
            Drafts.SMALL,
            "pink-noise, duration: 60 ms",
            "wav, file: $file, channel: left",
            "hrtf: none",
            "hrtf: none\n  file: sounds\\a.wav");

    private Provenance provenance(String text, Map<String, String> overrides) {
        return ProtocolReader.parse(text, "study.yaml", folder, overrides).provenance();
    }

    private List<String> changesOnUsingAnotherFile(double firstSample) throws IOException {
        wav("sounds/a.wav", 0.5);
        return provenance(RECORDED, Map.of("file", wav("b.wav", firstSample).toString()))
                .changesSince(provenance(RECORDED, Map.of()));
    }

    @Test
    void aParameterThatNamesAFileIsStoredAsItsAbsolutePath() throws IOException {
        Path original = wav("sounds/a.wav", 0.5);

        assertThat(provenance(RECORDED, Map.of()).parameters()).containsEntry("file", original.toString());
    }

    @Test
    void aMovedInputIsNoChange() throws IOException {
        assertThat(changesOnUsingAnotherFile(0.5)).isEmpty();
    }

    @Test
    void anotherInputIsAChangeOfItsParameter() throws IOException {
        assertThat(changesOnUsingAnotherFile(0.6)).singleElement().asString().startsWith("the parameter file was");
    }

    @Test
    void everyEditedFileIsNamedAsAChange() throws IOException {
        Path original = wav("sounds/a.wav", 0.5);
        Provenance before = provenance(RECORDED, Map.of());
        wav("sounds/a.wav", 0.6);

        assertThat(provenance(RECORDED + "# note\n", Map.of()).changesSince(before))
                .containsExactly(
                        "the protocol's text has changed, first on line 28",
                        "the contents of " + original + " have changed");
    }

    private Protocol withHeadphones(String value) {
        return ProtocolReader.parse(
                Drafts.edit(Drafts.SMALL, "audio:", "audio:\n  headphones: " + value), "study.yaml", folder, Map.of());
    }

    @Test
    void headphonesThatCouldBeAFilterOrAMeasurementAreRefused() throws IOException {
        wav("take.wav", 0.5);
        assertThatThrownBy(() -> withHeadphones("take.wav"))
                .hasMessageContainingAll("{filter: take.wav}", "{measurements: take.wav}");
        assertThatThrownBy(() -> withHeadphones("{filter: take.wav, method: regularized}"))
                .hasMessageContaining("applied as it is");
        assertThatThrownBy(() -> withHeadphones("{filter: take.wav, measurements: take.wav}"))
                .hasMessageContaining("either");
    }

    @Test
    void aHeadphoneFilterIsAppliedAsItIs() throws IOException {
        wav("take.wav", 0.5);

        assertThat(withHeadphones("{filter: take.wav}")
                        .audio()
                        .headphoneFilter()
                        .orElseThrow()
                        .left()
                        .taps()[1])
                .isEqualTo((float) 0.1);
    }

    @Test
    void aHeadphoneMeasurementIsInverted() throws IOException {
        wav("take.wav", 0.5);

        double[] inverse = withHeadphones("{measurements: take.wav}")
                .audio()
                .headphoneFilter()
                .orElseThrow()
                .left()
                .taps();
        double[] measured = {0.5, 0.1};
        assertThat(Probe.levelDb(inverse, 15_000, 48_000) + Probe.levelDb(measured, 15_000, 48_000))
                .isCloseTo(Probe.levelDb(inverse, 1000, 48_000) + Probe.levelDb(measured, 1000, 48_000), within(0.05));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,\u0421\u043b\u0443\u0445", "GBK,\u542c\u89c9", "Shift_JIS,\u8074\u899a\u5b9f\u9a13"})
    void anotherCodePageIsRefused(String charset, String title) throws IOException {
        Path file = Files.write(
                folder.resolve("study.yaml"),
                ("# a\ntitle: " + title + "\n" + Drafts.SMALL).getBytes(Charset.forName(charset)));
        assertThatThrownBy(() -> ProtocolReader.read(file.toString(), Map.of()))
                .hasMessageContainingAll("study.yaml:2: ", "save it as UTF-8");
    }
}
