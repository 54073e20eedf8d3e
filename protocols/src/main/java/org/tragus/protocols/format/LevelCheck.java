package org.tragus.protocols.format;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tragus.protocols.plan.Protocol;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.Headroom;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;

/** Gathers the stimuli at a protocol's extremes, and refuses a level at which the loudest would clip. */
final class LevelCheck {
    private record Probe(Stimulus stimulus, double gapSeconds) {}

    private final Map<Probe, Location> probes = new LinkedHashMap<>();

    void add(Stimulus stimulus, double gapSeconds, Location place) {
        probes.putIfAbsent(new Probe(stimulus, gapSeconds), place);
    }

    void run(Protocol.Audio audio, Location level, Problems problems) {
        Renderer renderer = audio.renderer(0);
        List<Probe> all = List.copyOf(probes.keySet());
        List<Double> peaks = Problems.each(
                all,
                probe -> problems.at(
                        requireNonNull(probes.get(probe)),
                        () -> Headroom.peak(renderer, probe.stimulus(), probe.gapSeconds())));
        double peak = peaks.stream().max(Comparator.naturalOrder()).orElse(0.0);
        if (!(peak <= 1)) {
            Probe loudest = all.get(peaks.indexOf(peak));
            double excessDb = Math.ceil(10 * Decibels.ofAmplitude(peak)) / 10;
            problems.error(
                    level,
                    Numbers.fill(
                            "the level is {} dB too high: the stimulus on line {} would clip at {}; use {} dBFS or less",
                            excessDb,
                            requireNonNull(probes.get(loudest)).line(),
                            loudest.stimulus().direction(),
                            audio.levelDbfs() - excessDb));
        }
    }
}
