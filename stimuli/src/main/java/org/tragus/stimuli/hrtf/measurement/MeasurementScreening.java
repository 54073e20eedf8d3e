package org.tragus.stimuli.hrtf.measurement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Drops the measurements that are silent, not finite or repeated, and names them in warnings. */
public final class MeasurementScreening {
    /** netCDF fills what was never written with 9.97e36. */
    private static final double MAX_VALUE = 1e30;

    /** An ear whose peak lies 120 dB under the set's median holds only rounding errors. */
    private static final double SILENT_RATIO = 1e-6;

    private MeasurementScreening() {}

    /** False for NaN, infinity and netCDF's fill value. */
    public static boolean isNumber(double value) {
        return Math.abs(value) < MAX_VALUE;
    }

    public static boolean isFinite(Hrir response) {
        return Stream.of(response.left(), response.right())
                .allMatch(ear -> isNumber(ear.delaySamples()) && isNumber(Samples.peak(ear.taps())));
    }

    /** The measurements that are finite and have sound in both ears. {@code data} names the responses in errors. */
    public static List<Measurement> usable(List<Measurement> all, String data, ReadingNotes notes) {
        List<Measurement> finite = new ArrayList<>();
        List<Measurement> broken = new ArrayList<>();
        all.forEach(one -> (isFinite(one.response()) ? finite : broken).add(one));
        BadInputException.require(
                !finite.isEmpty(), "{}: every response holds values that are not finite numbers", data);
        leaveOut(broken, "holding values that are not finite numbers", notes);

        double[] peaks = finite.stream()
                .flatMapToDouble(one -> IntStream.range(0, 2).mapToDouble(ear -> peak(one, ear)))
                .filter(peak -> peak > 0)
                .sorted()
                .toArray();
        BadInputException.require(peaks.length > 0, "{}: every response is silent", data);
        double floor = SILENT_RATIO * peaks[peaks.length / 2];
        // A set with only one ear is monaural by design, whereas a silent ear in one direction is a fault.
        List<Integer> ears = Stream.of(0, 1)
                .filter(ear -> finite.stream().anyMatch(one -> peak(one, ear) > floor))
                .toList();
        if (ears.size() == 1) {
            notes.warn("the {} ear is silent in every direction", ears.get(0) == 0 ? "right" : "left");
        }
        List<Measurement> sounding = new ArrayList<>();
        List<Measurement> silent = new ArrayList<>();
        finite.forEach(one -> (ears.stream().allMatch(ear -> peak(one, ear) > floor) ? sounding : silent).add(one));
        BadInputException.require(!sounding.isEmpty(), "{}: every response is silent in one ear", data);
        leaveOut(silent, "being silent in one ear or both", notes);
        return sounding;
    }

    /** The first measurement of each direction. */
    public static List<Measurement> withoutRepeats(List<Measurement> all, ReadingNotes notes) {
        List<List<Measurement>> groups = Clusters.byDirection(all, Measurement::direction);
        if (groups.size() == all.size()) {
            return all;
        }
        notes.warn(
                "only the first measurement of a repeated direction counts, which leaves out {}: {}",
                all.size() - groups.size(),
                ReadingNotes.list(groups.stream()
                        .flatMap(group -> group.stream()
                                .skip(1)
                                .map(repeat ->
                                        repeat + " repeats " + group.get(0).label()))
                        .toList()));
        // Exact copies do no harm, and removing them would renumber the grid and so change its triangulation. They
        // stay, so that such a file interpolates to the same samples in every release.
        boolean copies = groups.stream()
                .allMatch(group -> group.stream()
                        .allMatch(one ->
                                one.response().hasSameSamples(group.get(0).response())));
        return copies
                ? all
                : groups.stream()
                        .map(group -> group.get(0))
                        .sorted(Comparator.comparingInt(Measurement::index))
                        .toList();
    }

    private static double peak(Measurement measurement, int ear) {
        return Samples.peak(measurement.response().ear(ear).taps());
    }

    private static void leaveOut(List<Measurement> faulty, String fault, ReadingNotes notes) {
        if (!faulty.isEmpty()) {
            notes.warn(
                    "{} {} not used, for {}: {}",
                    Numbers.count(faulty.size(), "direction"),
                    faulty.size() == 1 ? "is" : "are",
                    fault,
                    ReadingNotes.list(faulty));
        }
    }
}
