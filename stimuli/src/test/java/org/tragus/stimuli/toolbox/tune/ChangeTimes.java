package org.tragus.stimuli.toolbox.tune;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Sound;

/** A benchmark: how long it takes from a change until its fade has begun and ended. */
public final class ChangeTimes {
    private ChangeTimes() {}

    public static void main(String[] arguments) {
        SpeakerLayout layout = SpeakerLayout.valueOf(arguments[0]);
        float[] channel = Programme.of(
                        new Sound(new Noise(Noise.Colour.PINK, 3, 40, 16_000, 0, true), 0, 1, 0), 0, 44_100)
                .channels()
                .get(0);
        TuningRenderer renderer = new TuningRenderer(
                new Programme(
                        Collections.nCopies(
                                layout == SpeakerLayout.SURROUND
                                        ? 6
                                        : layout.speakers().size(),
                                channel),
                        44_100),
                Map.of(HrtfSource.KEMAR, new CandidateHrtf(HrtfSource.open(HrtfSource.KEMAR, 0))),
                Optional.empty(),
                -35);
        Tuning tuning = Tuning.untouched(HrtfSource.KEMAR).withLayout(layout);
        renderer.warmUp(tuning);
        RandomStream random = new RandomStream(1);
        double[] millis = new double[600];
        for (int i = 0; i < millis.length; i++) {
            double share = random.nextDouble();
            List<UnaryOperator<SpeakerTuning>> changes = List.of(
                    treatment -> treatment.withBands(List.of(
                            new Equalizer(Equalizer.Shape.LOW_SHELF, 150, 12 * share, 0.7),
                            new Equalizer(Equalizer.Shape.PEAK, 4000, -6, 2))),
                    treatment -> treatment.withSmoothing(share),
                    treatment -> treatment.withMinimumPhase(!treatment.minimumPhase()),
                    treatment -> treatment.withLength(2 + 50 * share),
                    treatment -> treatment.withItdScale(2 * share),
                    treatment -> treatment.withFrequencyScale(Math.rint(80 + 40 * share) / 100));
            tuning = tuning.changed(layout.speakers(), changes.get(i % changes.size()));
            long started = System.nanoTime();
            renderer.hear(
                    new TuningRenderer.Selection(tuning, TuningRenderer.Version.TUNED, Optional.empty()),
                    Rotation.NONE);
            millis[i] = (System.nanoTime() - started) / 1e6;
        }
        double first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%s: first %.1f ms, median %.1f, 99th percentile %.1f, most %.1f%n",
                layout,
                first,
                millis[300],
                millis[593],
                millis[599]);
    }
}
