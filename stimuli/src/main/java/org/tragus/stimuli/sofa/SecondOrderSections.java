package org.tragus.stimuli.sofa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;

/** The impulse responses of a file whose data type is SOS: cascades of sections, each stored as b0 b1 b2 a0 a1 a2. */
record SecondOrderSections(List<Hrir> all) implements SofaResponses {
    private static final int MAX_SECTIONS = 256;
    private static final long MAX_STEPS = 1_000_000_000;
    private static final int BLOCK_TAPS = 256;
    /** A response ends when the filter's state has fallen 160 dB below the peak. */
    private static final double DECAYED_AMPLITUDE = 1e-8;

    static SecondOrderSections read(SofaFile file, DataLayout layout, ReadingNotes notes) {
        BadInputException.require(
                layout.length() % 6 == 0 && layout.length() <= 6 * MAX_SECTIONS,
                "Data.SOS has {} numbers for each ear, and needs 6 for each of at most {} sections",
                layout.length(),
                MAX_SECTIONS);
        double[] data = file.rawVariable(layout.name()).values();
        Timing timing = Timing.read(file, layout, notes);
        long unstable = IntStream.range(0, layout.responses())
                .filter(i -> !isStable(layout.row(data, i, 0)) || !isStable(layout.row(data, i, 1)))
                .count();
        BadInputException.require(
                2 * unstable <= layout.responses(),
                "Data.SOS: the filters of {} of {} measurements are unstable; the convention {} stores each section as"
                        + " b0 b1 b2 a0 a1 a2",
                unstable,
                layout.responses(),
                file.attribute("SOFAConventions"));
        List<Hrir> all = new ArrayList<>();
        long taps = 0;
        for (int i = 0; i < layout.responses(); i++) {
            double[] left = impulseResponse(layout.row(data, i, 0), timing.rateHz());
            double[] right = impulseResponse(layout.row(data, i, 1), timing.rateHz());
            taps += left.length + right.length;
            requireWithinLimit(taps <= SofaFile.MAX_VALUES && taps * layout.length() / 6 <= MAX_STEPS);
            all.add(timing.response(i, left, right));
        }
        if (all.stream().anyMatch(response -> !MeasurementScreening.isFinite(response))) {
            notes.warn("a filter that is unstable, or rings for more than 1 s, counts as not finite");
        }
        return new SecondOrderSections(all);
    }

    @Override
    public List<Hrir> aligned(List<Measurement> used) {
        int length = used.stream()
                .map(Measurement::response)
                .mapToInt(response ->
                        Math.max(response.left().taps().length, response.right().taps().length))
                .max()
                .orElseThrow();
        requireWithinLimit(2L * length * used.size() <= SofaFile.MAX_VALUES);
        return used.stream()
                .map(one -> one.response().mapEars(ear -> ear.withTaps(Arrays.copyOf(ear.taps(), length))))
                .toList();
    }

    private static void requireWithinLimit(boolean within) {
        BadInputException.require(
                within,
                "Data.SOS: the filters ring so long that they pass the limit of {} samples, or of {} samples times"
                        + " sections",
                SofaFile.MAX_VALUES,
                MAX_STEPS);
    }

    /** Both poles of a section lie inside the unit circle if its denominator lies in the stability triangle. */
    private static boolean isStable(double[] sections) {
        for (int at = 0; at < sections.length; at += 6) {
            double first = sections[at + 4] / sections[at + 3];
            double second = sections[at + 5] / sections[at + 3];
            if (!(Math.abs(second) < 1 && Math.abs(first) < 1 + second) && !isUnused(sections, at)) {
                return false;
            }
        }
        return true;
    }

    /** Six zeros pad a cascade that is shorter than the others. */
    private static boolean isUnused(double[] sections, int at) {
        return IntStream.range(at, at + 6).allMatch(i -> sections[i] == 0);
    }

    /** Runs the cascade in transposed direct form II. The taps hold NaN unless it dies away within a second. */
    private static double[] impulseResponse(double[] sections, int rateHz) {
        int[] used = IntStream.iterate(0, at -> at < sections.length, at -> at + 6)
                .filter(at -> !isUnused(sections, at))
                .toArray();
        if (used.length == 0 || !isStable(sections)) {
            return new double[] {used.length == 0 ? 0 : Double.NaN};
        }
        double[] state = new double[2 * used.length];
        double[] taps = new double[BLOCK_TAPS];
        double peak = 0;
        for (int i = 0; i < rateHz; i++) {
            double value = i == 0 ? 1 : 0;
            for (int section = 0; section < used.length; section++) {
                int at = used[section];
                double in = value / sections[at + 3];
                value = sections[at] * in + state[2 * section];
                double out = value / sections[at + 3];
                state[2 * section] = sections[at + 1] * in - sections[at + 4] * out + state[2 * section + 1];
                state[2 * section + 1] = sections[at + 2] * in - sections[at + 5] * out;
            }
            taps = i < taps.length ? taps : Arrays.copyOf(taps, 2 * i);
            taps[i] = value;
            peak = Math.max(peak, Math.abs(value));
            if ((i + 1) % BLOCK_TAPS == 0 && !(Samples.peak(state) > DECAYED_AMPLITUDE * peak)) {
                return Arrays.copyOf(taps, i + 1);
            }
        }
        taps[0] = Double.NaN;
        return taps;
    }
}
