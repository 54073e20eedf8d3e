package org.tragus.stimuli.render;

import java.util.Optional;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.BinauralFilter;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.sound.Sound;

/**
 * Renders stimuli at a level. The level is the RMS, over the sounding parts and both ears, of the sound from straight
 * ahead through the unmodified HRTF and the headphone filter. That one gain serves every direction and modification.
 */
public final class Renderer {
    /** Fresh noise is measured over about this duration, which finds its mean level within 0.02 dB. */
    private static final double MEASURED_SECONDS = 4;

    private static final int MAX_MEASURED_DRAWS = 32;
    private static final int MAX_CACHED_GAINS = 256;
    private static final int MAX_CACHED_SOUNDS = 5;

    private record Source(Sound sound, Hrtf hrtf) {}

    private final int sampleRateHz;
    private final double levelDbfs;
    private final Optional<BinauralFilter> headphones;
    private final long frozenSeed;
    private final BoundedCache<Source, Double> gains = new BoundedCache<>(MAX_CACHED_GAINS);
    private final BoundedCache<Sound, double[]> frozenSounds = new BoundedCache<>(MAX_CACHED_SOUNDS);

    /** Frozen noise is drawn from {@code frozenSeed}. */
    public Renderer(int sampleRateHz, double levelDbfs, Optional<Hrir> headphoneFilter, long frozenSeed) {
        this.sampleRateHz = sampleRateHz;
        this.levelDbfs = levelDbfs;
        this.headphones = headphoneFilter.map(filter -> filter.filter(sampleRateHz));
        this.frozenSeed = frozenSeed;
    }

    /** Renders one stimulus. Fresh noise is drawn from {@code random}. Nothing is clipped or limited. */
    public RenderedInterval render(Stimulus stimulus, RandomStream random) {
        double[] mono = source(stimulus, random);
        BinauralFilter filter = filter(stimulus);
        return new RenderedInterval(filter.apply(mono), filter.leadFrames(), mono.length);
    }

    /** The mono signal of the stimulus, with its gain but before any filter. */
    public double[] source(Stimulus stimulus, RandomStream random) {
        return Samples.scaled(samples(stimulus.sound(), random), gain(stimulus));
    }

    public int sampleRateHz() {
        return sampleRateHz;
    }

    public Optional<BinauralFilter> headphones() {
        return headphones;
    }

    private double[] samples(Sound sound, RandomStream random) {
        if (sound.waveform().fresh()) {
            return sound.samples(sampleRateHz, random);
        }
        return frozenSounds.get(sound, () -> sound.samples(sampleRateHz, RandomStream.of(frozenSeed, "frozen noise")));
    }

    BinauralFilter filter(Stimulus stimulus) {
        return filter(stimulus.modifiedHrtf().at(stimulus.direction()));
    }

    private BinauralFilter filter(Hrir response) {
        BinauralFilter filter = response.filter(sampleRateHz);
        return headphones.map(filter::then).orElse(filter);
    }

    double gain(Stimulus stimulus) {
        Source source = new Source(stimulus.sound(), stimulus.hrtf());
        return gains.get(source, () -> measureGain(source)) * Decibels.toAmplitude(stimulus.gainDb());
    }

    private double measureGain(Source source) {
        Sound sound = source.sound();
        int soundingFrames = sound.soundingFrames(sampleRateHz);
        if (soundingFrames == 0) {
            return 0;
        }
        BinauralFilter ahead;
        try {
            ahead = filter(source.hrtf().at(Direction.AHEAD));
        } catch (BadInputException e) {
            throw new BadInputException("the level is set from straight ahead, but " + e.getMessage(), e);
        }
        int draws = sound.waveform().fresh()
                ? (int) Math.min(MAX_MEASURED_DRAWS, Math.ceil(MEASURED_SECONDS / sound.seconds()))
                : 1;
        RandomStream random = RandomStream.of(0, "level");
        double energy = 0;
        for (int i = 0; i < draws; i++) {
            Stereo heard = ahead.apply(samples(sound, random));
            energy += Samples.energy(heard.left()) + Samples.energy(heard.right());
        }
        BadInputException.require(energy > 0, "the sound is silent from straight ahead, so its level cannot be set");
        return Decibels.toAmplitude(levelDbfs) / Math.sqrt(energy / (2.0 * draws * soundingFrames));
    }
}
