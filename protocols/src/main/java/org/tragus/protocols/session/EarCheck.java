package org.tragus.protocols.session;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.task.Prompt;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.Rendering;
import org.tragus.stimuli.render.Sequence;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Sound;

/** Plays noise to each ear in turn until the listener places both rightly. Reversed headphones turn every ITD round. */
final class EarCheck {
    private static final int LEFT = 0;
    private static final int RIGHT = 2;
    private static final double LOUDEST_DBFS = -30;

    private EarCheck() {}

    /** Returns how many attempts it took. */
    static int run(
            Protocol protocol,
            Listener listener,
            Supplier<Answer> answers,
            Player player,
            RandomStream random,
            double progress) {
        Wording wording = protocol.wording();
        Prompt prompt = new Prompt(
                wording.of(Wording.Phrase.CHECK_QUESTION),
                List.of(""),
                Stream.of(Wording.Phrase.CHECK_LEFT, Wording.Phrase.CHECK_NEITHER, Wording.Phrase.CHECK_RIGHT)
                        .map(wording::of)
                        .toList());
        listener.read(wording.of(Wording.Phrase.WELCOME), 0);
        for (int attempt = 1; ; attempt++) {
            boolean passed = true;
            for (int ear : random.shuffled(List.of(LEFT, RIGHT))) {
                if (passed) {
                    Sequence sound = sound(protocol.audio(), ear, random);
                    listener.announce(prompt, progress);
                    player.play(sound.audio(), frame -> listener.hearing(sound.intervalAt(frame)));
                    passed = answers.get().response().only() == ear;
                }
            }
            if (passed) {
                return attempt;
            }
            listener.read(wording.of(Wording.Phrase.CHECK_FAILED), 0);
        }
    }

    private static Sequence sound(Protocol.Audio audio, int ear, RandomStream random) {
        int rateHz = audio.sampleRateHz();
        Sound bursts = new Sound(
                new Noise(Noise.Colour.PINK, 0.25, 100, Math.min(8000, Noise.defaultHighHz(rateHz)), 0, true),
                0.02,
                2,
                0.1);
        double[] noise = Samples.scaled(
                bursts.samples(rateHz, random), Decibels.toAmplitude(Math.min(LOUDEST_DBFS, audio.levelDbfs())));
        double[] silence = new double[noise.length];
        Stereo stereo = ear == LEFT ? new Stereo(noise, silence, rateHz) : new Stereo(silence, noise, rateHz);
        return Sequence.of(List.of(new Rendering(stereo, 0, noise.length)), 0);
    }
}
