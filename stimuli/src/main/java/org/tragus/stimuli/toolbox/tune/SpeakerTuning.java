package org.tragus.stimuli.toolbox.tune;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.filter.Equalizer;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.spectral.FrequencyScale;
import org.tragus.stimuli.modify.spectral.MagnitudeSmoothing;
import org.tragus.stimuli.modify.spectral.MinimumPhasePlusDelay;
import org.tragus.stimuli.modify.window.Truncate;

/**
 * The HRTF set of one loudspeaker, and its modifications. The components' names are keys of saved tunings.
 *
 * @param lengthMillis the length after truncation; zero keeps the whole response
 */
public record SpeakerTuning(
        String hrtf,
        List<Equalizer> bands,
        double smoothingOctaves,
        boolean minimumPhase,
        double lengthMillis,
        double itdScale,
        double frequencyScale) {
    public SpeakerTuning {
        requireNonNull(hrtf);
        bands = List.copyOf(bands);
    }

    public static SpeakerTuning untouched(String hrtf) {
        return new SpeakerTuning(hrtf, List.of(), 0, false, 0, 1, 1);
    }

    public SpeakerTuning withHrtf(String other) {
        return new SpeakerTuning(other, bands, smoothingOctaves, minimumPhase, lengthMillis, itdScale, frequencyScale);
    }

    public SpeakerTuning withBands(List<Equalizer> others) {
        return new SpeakerTuning(hrtf, others, smoothingOctaves, minimumPhase, lengthMillis, itdScale, frequencyScale);
    }

    public SpeakerTuning withSmoothing(double octaves) {
        return new SpeakerTuning(hrtf, bands, octaves, minimumPhase, lengthMillis, itdScale, frequencyScale);
    }

    public SpeakerTuning withMinimumPhase(boolean enabled) {
        return new SpeakerTuning(hrtf, bands, smoothingOctaves, enabled, lengthMillis, itdScale, frequencyScale);
    }

    public SpeakerTuning withLength(double millis) {
        return new SpeakerTuning(hrtf, bands, smoothingOctaves, minimumPhase, millis, itdScale, frequencyScale);
    }

    public SpeakerTuning withItdScale(double factor) {
        return new SpeakerTuning(hrtf, bands, smoothingOctaves, minimumPhase, lengthMillis, factor, frequencyScale);
    }

    public SpeakerTuning withFrequencyScale(double factor) {
        return new SpeakerTuning(hrtf, bands, smoothingOctaves, minimumPhase, lengthMillis, itdScale, factor);
    }

    /** Returns the modifications in the order in which they are applied. */
    public List<Modification> modifications() {
        return steps().stream().map(Map.Entry::getValue).toList();
    }

    /** Returns the modifications as the items of a protocol's {@code modify}. */
    public List<String> protocolItems() {
        return steps().stream().map(Map.Entry::getKey).toList();
    }

    private List<Map.Entry<String, Modification>> steps() {
        List<Map.Entry<String, Modification>> steps = new ArrayList<>();
        BiConsumer<String, Modification> add = (text, modification) -> steps.add(Map.entry(text, modification));
        if (frequencyScale != 1) {
            add.accept("frequency-scale: " + digits(frequencyScale), new FrequencyScale(frequencyScale));
        }
        if (smoothingOctaves > 0) {
            add.accept(
                    "magnitude-smoothing: " + digits(smoothingOctaves) + " oct",
                    new MagnitudeSmoothing(smoothingOctaves));
        }
        if (minimumPhase) {
            add.accept("minimum-phase", new MinimumPhasePlusDelay());
        }
        if (itdScale != 1) {
            add.accept("itd-scale: " + digits(itdScale), new ItdScale(itdScale));
        }
        bands.stream()
                .filter(band -> band.gainDb() != 0)
                .forEach(band -> add.accept(
                        (band.shape() == Equalizer.Shape.PEAK ? "equalizer" : Words.of(band.shape())) + ": {frequency: "
                                + digits(band.frequencyHz()) + " Hz, gain: " + digits(band.gainDb()) + " dB, q: "
                                + digits(band.quality()) + "}",
                        band));
        if (lengthMillis > 0) {
            add.accept("truncate: " + digits(lengthMillis) + " ms", Truncate.withDefaultFade(lengthMillis / 1000));
        }
        return steps;
    }

    private static String digits(double number) {
        return Numbers.significant(number, 12);
    }
}
