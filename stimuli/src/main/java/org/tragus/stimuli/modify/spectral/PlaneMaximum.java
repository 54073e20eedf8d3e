package org.tragus.stimuli.modify.spectral;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;

/** Each ear's greatest magnitude over the horizontal plane, for the bins of a transform of one size. */
record PlaneMaximum(double[] left, double[] right) {
    private static final double MODEL_STEP_DEG = 5;

    /** This is cached because it needs a transform of every direction, and every trial of a run asks for it. */
    private static final BoundedCache<List<Object>, PlaneMaximum> CACHE = new BoundedCache<>(8);

    static PlaneMaximum of(Hrtf hrtf, int size) {
        return CACHE.get(List.of(hrtf, size), () -> {
            List<Hrir> plane = directions(hrtf).stream().map(hrtf::at).toList();
            return new PlaneMaximum(greatest(plane, Hrir::left, size), greatest(plane, Hrir::right, size));
        });
    }

    private static List<Direction> directions(Hrtf hrtf) {
        if (hrtf.directions().isEmpty()) {
            return DoubleStream.iterate(0, azimuth -> azimuth < 360, azimuth -> azimuth + MODEL_STEP_DEG)
                    .mapToObj(azimuth -> new Direction(azimuth, 0))
                    .toList();
        }
        List<Direction> plane = hrtf.directions().stream()
                .filter(direction -> Math.abs(direction.elevationDeg()) < 1)
                .toList();
        BadInputException.require(
                plane.size() >= 2, "spatial-range needs an HRTF with measurements in the horizontal plane");
        return plane;
    }

    private static double[] greatest(List<Hrir> plane, Function<Hrir, EarResponse> ear, int size) {
        double[] greatest = new double[size / 2 + 1];
        for (Hrir response : plane) {
            Spectrum spectrum = Spectrum.of(ear.apply(response).taps(), size);
            Arrays.setAll(greatest, bin -> Math.max(greatest[bin], spectrum.magnitude(bin)));
        }
        return greatest;
    }
}
