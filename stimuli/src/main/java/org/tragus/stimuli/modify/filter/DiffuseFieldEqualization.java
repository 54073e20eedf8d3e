package org.tragus.stimuli.modify.filter;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.dsp.Convolution;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.AreaWeights;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;

/**
 * Divides each ear by its area-weighted mean over all directions. The mean of powers gives diffuse-field equalization,
 * and that of magnitudes the directional transfer function (DTF; Bomhardt 2017, section 2.3.1).
 */
public record DiffuseFieldEqualization(boolean ofPowers) implements Modification {
    private static final BoundedCache<List<Object>, List<double[]>> FILTERS = new BoundedCache<>(8);
    private static final double RANGE_DB = 40;
    private static final int MIN_FFT_SIZE = 1024;

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        List<double[]> filters = FILTERS.get(List.of(hrtf, this), () -> filters(hrtf));
        Hrir response = hrtf.at(direction);
        return new Hrir(
                response.left().withTaps(Convolution.of(response.left().taps(), filters.get(0))),
                response.right().withTaps(Convolution.of(response.right().taps(), filters.get(1))),
                response.sampleRateHz());
    }

    private List<double[]> filters(Hrtf hrtf) {
        List<Direction> grid = hrtf.grid();
        double[] weights = AreaWeights.of(grid);
        int size = Spectrum.fastSize(
                Math.max(MIN_FFT_SIZE, 2 * hrtf.at(grid.get(0)).left().taps().length));
        double[][] sums = new double[2][size / 2 + 1];
        for (int i = 0; i < grid.size(); i++) {
            Hrir response = hrtf.at(grid.get(i));
            for (int ear = 0; ear < 2; ear++) {
                Spectrum spectrum = Spectrum.of(response.ear(ear).taps(), size);
                for (int bin = 0; bin < spectrum.bins(); bin++) {
                    sums[ear][bin] += weights[i] * (ofPowers ? spectrum.power(bin) : spectrum.magnitude(bin));
                }
            }
        }
        return Stream.of(sums)
                .map(sum -> InverseFilter.of(
                        ofPowers ? Arrays.stream(sum).map(Math::sqrt).toArray() : sum, RANGE_DB))
                .toList();
    }
}
