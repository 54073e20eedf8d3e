package org.tragus.stimuli.toolbox.tune;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.OctaveSmoothing;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.dsp.convolve.PartitionedFilter;
import org.tragus.stimuli.dsp.convolve.Partitioning;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.hrtf.BinauralFilter;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.toolbox.tune.SpeakerLayout.Speaker;

/**
 * Renders a programme through a tuning. The unprocessed version has the requested RMS level, and the other versions are
 * matched to its loudness for a head that faces ahead.
 */
public final class TuningRenderer {
    /** The onset of every version, which keeps them aligned in time. */
    private static final double LEAD_SECONDS = 0.007;

    /** Room for the equalizer and the headphone filter to ring. */
    private static final double RINGING_SECONDS = 0.3;

    private static final int MAX_CACHED = 64;
    private static final int WARM_UP_ROUNDS = 20;
    private static final double LENGTH_MARGIN = 1.5;

    /** The versions that the listener can compare. */
    public enum Version {
        TUNED,
        UNTOUCHED,
        /** Plain headphone listening, without an HRTF or the headphone filter. */
        UNPROCESSED
    }

    /** What the listener has chosen to hear. A {@code solo} loudspeaker plays the whole programme alone. */
    public record Selection(Tuning tuning, Version version, Optional<Speaker> solo) {}

    private record LoudnessMatched(Selection selection, List<Stereo> filters, double gain) {}

    private final Map<String, CandidateHrtf> sets;
    private final Optional<BinauralFilter> headphones;
    private final double levelDbfs;
    private final int channels;
    private final int rateHz;
    private final int taps;
    private final Partitioning partitioning;
    private final LoudnessEstimator loudness;
    private final CrossfadingFilters output;
    private final BoundedCache<Hrtf, Hrtf> cachedHrtfs = new BoundedCache<>(MAX_CACHED);
    /** The unprocessed programme's weighted power when its RMS is 1. */
    private final Map<SpeakerLayout, Double> unprocessedPowers = new EnumMap<>(SpeakerLayout.class);

    private Optional<LoudnessMatched> matched = Optional.empty();

    /** The keys of {@code sets} are the HRTF names that tunings use. */
    public TuningRenderer(
            Programme programme, Map<String, CandidateHrtf> sets, Optional<Hrir> headphoneFilter, double levelDbfs) {
        this.sets = Map.copyOf(sets);
        this.levelDbfs = levelDbfs;
        channels = programme.channels().size();
        rateHz = programme.sampleRateHz();
        headphones = headphoneFilter.map(filter -> filter.filter(rateHz));
        double longestSeconds = sets.values().stream()
                .mapToDouble(CandidateHrtf::responseSeconds)
                .max()
                .orElseThrow();
        taps = (int) (rateHz * (RINGING_SECONDS + LENGTH_MARGIN * longestSeconds));
        partitioning = Partitioning.of(taps, BlockSource.FRAMES);
        loudness = new LoudnessEstimator(programme);
        output = new CrossfadingFilters(programme, partitioning);
    }

    /** Computes some filters without playing them, so that the JIT compiler has run before the first real change. */
    public void warmUp(Tuning tuning) {
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            double share = (round + 1.0) / WARM_UP_ROUNDS;
            List<Equalizer> bands = List.of(new Equalizer(Equalizer.Shape.PEAK, 200, 3, 1));
            UnaryOperator<SpeakerTuning> change =
                    settings -> new SpeakerTuning(settings.hrtf(), bands, 0, true, 20, share, 1 + share / 10);
            Tuning tried = tuning.withLayout(SpeakerLayout.STEREO).changed(SpeakerLayout.STEREO.speakers(), change);
            partitioned(
                    matchLoudness(new Selection(tried, Version.TUNED, Optional.empty()))
                            .filters(),
                    1);
            OctaveSmoothing.power(new double[513], 1024, share);
        }
    }

    /** Returns the endless output, which is silent until the first call of {@link #hear}. */
    public BlockSource sound() {
        return output;
    }

    /** Computes the filters, to which the next block begins to crossfade. Only one thread may call this. */
    public void hear(Selection selection, Rotation pose) {
        LoudnessMatched ahead =
                matched.filter(known -> known.selection().equals(selection)).orElseGet(() -> matchLoudness(selection));
        matched = Optional.of(ahead);
        output.change(
                partitioned(pose.equals(Rotation.NONE) ? ahead.filters() : filters(selection, pose), ahead.gain()));
    }

    /** Returns a response before loudness matching. The slow steps, which precede the equalizer, are cached. */
    public Hrir response(SpeakerTuning settings, Direction direction) {
        List<Modification> all = settings.modifications();
        int slowSteps =
                settings.withBands(List.of()).withLength(0).modifications().size();
        Hrtf uncached = Modification.applyAll(all.subList(0, slowSteps), set(settings));
        Hrtf early = cachedHrtfs.get(uncached, () -> new CachedHrtf(uncached, new BoundedCache<>(MAX_CACHED)));
        return Modification.applyAll(all.subList(slowSteps, all.size()), early).at(direction);
    }

    private List<PartitionedFilter> partitioned(List<Stereo> filters, double gain) {
        return filters.parallelStream()
                .map(filter -> new PartitionedFilter(
                        partitioning,
                        new Stereo(Samples.scaled(filter.left(), gain), Samples.scaled(filter.right(), gain), rateHz)))
                .toList();
    }

    private LoudnessMatched matchLoudness(Selection selection) {
        double targetPower = unprocessedPowers.computeIfAbsent(
                selection.solo().isPresent()
                        ? SpeakerLayout.SINGLE
                        : selection.tuning().layout(),
                layout -> {
                    List<Stereo> plain = filters(
                            new Selection(selection.tuning().withLayout(layout), Version.UNPROCESSED, Optional.empty()),
                            Rotation.NONE);
                    return loudness.power(plain, true) / loudness.power(plain, false);
                });
        List<Stereo> filters = filters(selection, Rotation.NONE);
        double gain = Decibels.toAmplitude(levelDbfs) * Math.sqrt(targetPower / loudness.power(filters, true));
        BadInputException.require(
                Double.isFinite(gain), "nothing of this sound is left in this layout, so its level cannot be set");
        return new LoudnessMatched(selection, filters, gain);
    }

    /** Returns a filter for each of the programme's channels: the sum of the loudspeakers that the channel feeds. */
    private List<Stereo> filters(Selection selection, Rotation pose) {
        boolean plain = selection.version() == Version.UNPROCESSED;
        Tuning tuning =
                selection.version() == Version.UNTOUCHED ? selection.tuning().untouched() : selection.tuning();
        SpeakerLayout layout = selection.solo().isPresent() ? SpeakerLayout.SINGLE : tuning.layout();
        SpeakerLayout mixed = plain && layout == SpeakerLayout.SURROUND ? SpeakerLayout.STEREO : layout;
        List<Speaker> speakers = selection.solo().map(List::of).orElse(mixed.speakers());
        List<Stereo> each = speakers.parallelStream()
                .map(speaker -> plain
                        ? direct(mixed == SpeakerLayout.SINGLE ? Speaker.SINGLE : speaker)
                        : binaural(tuning, speaker, pose))
                .toList();
        int length = each.stream().mapToInt(Stereo::frames).max().orElseThrow();
        List<Stereo> sums = Stream.generate(() -> new Stereo(new double[length], new double[length], rateHz))
                .limit(channels)
                .toList();
        for (int i = 0; i < speakers.size(); i++) {
            double[] channelGains = mixed.channelGains(speakers.get(i), channels);
            Stereo ears = each.get(i);
            for (int channel = 0; channel < channels; channel++) {
                Stereo sum = sums.get(channel);
                Samples.addInto(sum.left(), 0, Samples.scaled(ears.left(), channelGains[channel]));
                Samples.addInto(sum.right(), 0, Samples.scaled(ears.right(), channelGains[channel]));
            }
        }
        return sums;
    }

    private Stereo direct(Speaker speaker) {
        double[][] ears = new double[2][(int) (LEAD_SECONDS * rateHz) + 1];
        ears[0][ears[0].length - 1] = speaker == Speaker.RIGHT ? 0 : 1;
        ears[1][ears[1].length - 1] = speaker == Speaker.LEFT ? 0 : 1;
        return new Stereo(ears[0], ears[1], rateHz);
    }

    private Stereo binaural(Tuning tuning, Speaker speaker, Rotation pose) {
        SpeakerTuning settings = tuning.of(speaker);
        Direction place = tuning.directionOf(speaker);
        Direction fromHead =
                pose.equals(Rotation.NONE) ? place : Direction.of(pose.inverse().apply(place.vector()));
        BinauralFilter own = set(settings)
                .aligned(response(settings, fromHead), 1, LEAD_SECONDS)
                .filter(rateHz);
        BinauralFilter filter = headphones.map(own::then).orElse(own);
        UnaryOperator<double[]> fitted = ear -> {
            double[] kept =
                    Arrays.copyOfRange(ear, filter.leadFrames(), Math.min(ear.length, filter.leadFrames() + taps));
            Samples.fadeOut(kept, kept.length == taps ? taps / 8 : 0);
            return kept;
        };
        return new Stereo(
                fitted.apply(filter.taps().left()), fitted.apply(filter.taps().right()), rateHz);
    }

    private CandidateHrtf set(SpeakerTuning settings) {
        return requireNonNull(sets.get(settings.hrtf()));
    }

    private record CachedHrtf(Hrtf hrtf, BoundedCache<Direction, Hrir> responses) implements Hrtf {
        @Override
        public Hrir at(Direction direction) {
            return responses.get(direction, () -> hrtf.at(direction));
        }

        @Override
        public int sampleRateHz() {
            return hrtf.sampleRateHz();
        }
    }
}
