package org.tragus.stimuli.sofa;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Resampler;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;
import org.tragus.stimuli.input.BadInputException;

/**
 * Reads a SOFA file exactly as release 0.1.0 did, faults included, so that its sessions replay to the same samples.
 * Do not correct or share this arithmetic: {@link SofaHrtf} is the reader for everything else.
 */
public final class Release010Sofa {
    private record Position(Direction direction, double metres) {}

    private Release010Sofa() {}

    public static MeasuredHrtf read(Path path) {
        return SofaFile.read(path, file -> {
            accept(!file.attribute("SOFAConventions").equals("SimpleHeadphoneIR"));
            List<Hrir> responses = file.has("Data.IR") ? impulseResponses(file) : transferFunctions(file);
            int count = responses.size();
            List<Position> sources = positions(file, "SourcePosition", "SourcePosition", count);
            List<Vector3> origins = vectors(file, "ListenerPosition", "ListenerPosition", count, new Vector3(0, 0, 0));
            List<Vector3> views = vectors(file, "ListenerView", "ListenerView", count, new Vector3(1, 0, 0));
            List<Vector3> ups = vectors(file, "ListenerUp", "ListenerView", count, new Vector3(0, 0, 1));
            List<Position> seen = IntStream.range(0, count)
                    .mapToObj(i -> seenFrom(sources.get(i), origins.get(i), views.get(i), ups.get(i)))
                    .toList();
            List<Integer> kept = furthest(seen);
            return new MeasuredHrtf(
                    path.toString(),
                    kept.stream().map(i -> seen.get(i).direction()).toList(),
                    kept.stream().map(responses::get).toList());
        });
    }

    private static void accept(boolean condition) {
        BadInputException.require(condition, "release 0.1.0 could not read this file");
    }

    private static SofaFile.Variable binaural(SofaFile file, String name) {
        int[] shape = file.shape(name);
        accept(shape.length == 3 && shape[0] <= 100_000 && shape[1] == 2 && shape[2] <= 2_000_000);
        return file.variable(name);
    }

    private static List<Hrir> impulseResponses(SofaFile file) {
        SofaFile.Variable data = binaural(file, "Data.IR");
        int count = data.shape()[0];
        double[] rates = file.variable("Data.SamplingRate").values();
        int rateHz = Resampler.usableRate(rates[0]);
        SofaFile.Variable delays = file.has("Data.Delay")
                ? file.variable("Data.Delay")
                : new SofaFile.Variable("Data.Delay", new int[] {1, 2}, new double[2]);
        accept(Arrays.stream(rates).distinct().count() == 1 && Samples.peak(delays.values()) <= rateHz);
        return pairs(
                IntStream.range(0, 2 * count)
                        .mapToObj(row -> new EarResponse(
                                data.row(row, 2 * count, data.shape()[2]), delays.row(row / 2, count, 2)[row % 2]))
                        .toList(),
                rateHz);
    }

    private static List<Hrir> pairs(List<EarResponse> ears, int rateHz) {
        return IntStream.range(0, ears.size() / 2)
                .mapToObj(i -> new Hrir(ears.get(2 * i), ears.get(2 * i + 1), rateHz))
                .toList();
    }

    private static List<Hrir> transferFunctions(SofaFile file) {
        SofaFile.Variable real = binaural(file, "Data.Real");
        SofaFile.Variable imaginary = binaural(file, "Data.Imag");
        double[] frequencies = file.variable("N").values();
        int count = frequencies.length;
        accept(count >= 2 && count == real.shape()[2] && Arrays.equals(real.shape(), imaginary.shape()));
        int firstBin = frequencies[0] == 0 ? 0 : 1;
        int size = 2 * (count - 1 + firstBin);
        int rateHz = Resampler.usableRate(Math.rint(2 * frequencies[count - 1]));
        accept(IntStream.range(0, count).allMatch(i -> Math.abs(frequencies[i] * size / rateHz - firstBin - i) < 0.01));
        int rows = 2 * real.shape()[0];
        List<Spectrum> spectra = new ArrayList<>();
        for (int row = 0; row < rows; row++) {
            Spectrum spectrum = Spectrum.zero(size);
            System.arraycopy(real.row(row, rows, count), 0, spectrum.real(), firstBin, count);
            System.arraycopy(imaginary.row(row, rows, count), 0, spectrum.imaginary(), firstBin, count);
            if (firstBin == 1) {
                spectrum.real()[0] = Math.copySign(spectrum.magnitude(1), spectrum.real()[1]);
            }
            spectrum.real()[size / 2] = Math.copySign(spectrum.magnitude(size / 2), spectrum.real()[size / 2]);
            spectrum.imaginary()[size / 2] = 0;
            spectra.add(spectrum);
        }
        double agreement = 0;
        for (int row = 0; row < rows; row += 2) {
            double left = Samples.energy(spectra.get(row).samples());
            double right = Samples.energy(spectra.get(row + 1).samples());
            if (Math.max(left, right) > 2 * Math.min(left, right)) {
                agreement += Math.signum((left - right) * (peak(spectra.get(row + 1)) - peak(spectra.get(row))));
            }
        }
        if (agreement < 0) {
            spectra.replaceAll(one -> new Spectrum(one.real(), Samples.scaled(one.imaginary(), -1), size));
        }
        int earliest = spectra.stream().mapToInt(Release010Sofa::peak).min().orElse(0);
        int shift = Math.max(0, Math.min(size / 4, (int) (0.002 * rateHz)) - earliest);
        return pairs(
                spectra.stream()
                        .map(one -> new EarResponse(one.delayed(shift).samples(), 0))
                        .toList(),
                rateHz);
    }

    private static int peak(Spectrum spectrum) {
        double[] samples = spectrum.samples();
        int peak = 0;
        for (int i = 1; i < samples.length; i++) {
            peak = Math.abs(samples[i]) > Math.abs(samples[peak]) ? i : peak;
        }
        return 4 * peak > 3 * samples.length ? peak - samples.length : peak;
    }

    private static List<Integer> furthest(List<Position> positions) {
        boolean several = positions.stream()
                .collect(Collectors.groupingBy(
                        position -> new Direction(
                                Math.rint(position.direction().azimuthDeg() * 100) / 100,
                                Math.rint(position.direction().elevationDeg() * 100) / 100),
                        Collectors.summarizingDouble(Position::metres)))
                .values()
                .stream()
                .anyMatch(range -> range.getMin() < 0.95 * range.getMax());
        double furthest = positions.stream().mapToDouble(Position::metres).max().orElse(0);
        return IntStream.range(0, positions.size())
                .filter(i -> !several || positions.get(i).metres() >= furthest - 0.05 * Math.abs(furthest))
                .boxed()
                .toList();
    }

    private static Position seenFrom(Position source, Vector3 listener, Vector3 view, Vector3 up) {
        boolean centred = listener.length() == 0;
        Vector3 above = up.cross(view).length() < 1e-6 ? new Vector3(0, 0, 1) : up;
        accept(above.cross(view).length() > 0);
        Vector3 ahead = view.unit();
        Vector3 left = above.cross(view).unit();
        if (centred && ahead.x() == 1 && left.y() == 1) {
            return source;
        }
        Vector3 offset =
                source.direction().vector().times(centred ? 1 : source.metres()).plus(listener.times(-1));
        return new Position(
                Direction.of(new Vector3(offset.dot(ahead), offset.dot(left), offset.dot(ahead.cross(left)))),
                centred ? source.metres() : offset.length());
    }

    private static List<Vector3> vectors(SofaFile file, String name, String typedBy, int count, Vector3 missing) {
        if (!file.has(name) || !file.has(typedBy)) {
            return Collections.nCopies(count, missing);
        }
        return positions(file, name, typedBy, count).stream()
                .map(position -> position.direction().vector().times(position.metres()))
                .toList();
    }

    private static List<Position> positions(SofaFile file, String name, String typedBy, int count) {
        SofaFile.Variable variable = file.variable(name);
        String type = file.attribute(typedBy, "Type").toLowerCase(Locale.ROOT);
        String units = file.attribute(typedBy, "Units").toLowerCase(Locale.ROOT);
        boolean spherical = type.equals("spherical") || (type.isEmpty() && units.startsWith("deg"));
        boolean cartesian = type.equals("cartesian")
                || (type.isEmpty() && (units.startsWith("met") || name.startsWith("Listener")));
        accept((spherical || cartesian) && !units.startsWith("rad"));
        List<Position> positions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] row = variable.row(i, count, 3);
            Vector3 point = new Vector3(row[0], row[1], row[2]);
            if (!spherical) {
                positions.add(new Position(Direction.of(point), point.length()));
            } else if (Math.abs(row[1]) <= 90) {
                positions.add(new Position(new Direction(row[0], row[1]), row[2]));
            } else {
                double elevation = Math.toRadians(row[1]);
                Vector3 level = new Direction(row[0], 0).vector().times(cos(elevation));
                positions.add(new Position(Direction.of(level.plus(new Vector3(0, 0, sin(elevation)))), row[2]));
            }
        }
        return positions;
    }
}
