package org.tragus.protocols.session;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tragus.protocols.plan.AudioSettings;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Wording;
import org.tragus.protocols.session.trial.Answer;
import org.tragus.protocols.session.trial.Question;
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.protocols.task.Prompt;
import org.tragus.protocols.task.Response;
import org.tragus.protocols.task.choice.ChoiceTasks;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.RenderedInterval;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.live.BufferSource;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Sound;

/** Plays noise to each ear in turn until the listener names both correctly. Swapped headphones reverse every ITD. */
record HeadphoneCheck(
        Protocol protocol, Listener listener, Supplier<Answer> answers, Player player, RandomStream random) {
    // These are the indices of the answers; "both or neither" lies between them.
    private static final int LEFT = 0;
    private static final int RIGHT = 2;
    private static final double MAX_LEVEL_DBFS = -30;
    private static final double BELOW_CEILING_DB = 6;

    /** Returns how many attempts it took. */
    int run(double progress) {
        Wording wording = protocol.wording();
        listener.read(wording.of(Wording.Phrase.WELCOME), 0);
        for (int attempt = 1; ; attempt++) {
            Wording.Phrase failure;
            try {
                if (random.shuffled(List.of(LEFT, RIGHT)).stream().allMatch(ear -> isHeardIn(ear, progress))) {
                    return attempt;
                }
                failure = Wording.Phrase.CHECK_FAILED;
            } catch (SpoiltTrialException e) {
                failure = Wording.Phrase.TROUBLE;
            }
            listener.read(wording.of(failure), 0);
        }
    }

    private boolean isHeardIn(int ear, double progress) {
        Wording wording = protocol.wording();
        Prompt prompt = new Prompt(
                wording.of(Wording.Phrase.CHECK_QUESTION),
                List.of(""),
                Stream.of(Wording.Phrase.CHECK_LEFT, Wording.Phrase.CHECK_NEITHER, Wording.Phrase.CHECK_RIGHT)
                        .map(wording::of)
                        .toList());
        RenderedTrial sound = sound(ear);
        listener.announce(new Question(ChoiceTasks.question(prompt, ear), 1, 0, false, progress));
        player.play(
                new BufferSource(sound.audio(), OptionalInt.empty()),
                frame -> listener.keepPlaying(sound.timeline().intervalAt(frame), false));
        return answers.get().response().equals(Response.of(ear));
    }

    private RenderedTrial sound(int ear) {
        AudioSettings audio = protocol.audio();
        int rateHz = audio.sampleRateHz();
        Sound bursts = new Sound(
                new Noise(Noise.Colour.PINK, 0.25, 100, Math.min(8000, Noise.defaultHighHz(rateHz)), 0, true),
                0.02,
                2,
                0.1);
        double[] burst = bursts.samples(rateHz, random);
        double[] silence = new double[burst.length];
        double headroomDb = -audio.rig().excessDb(PeakLevels.of(new Stereo(burst, silence, rateHz))) - BELOW_CEILING_DB;
        double[] noise = Samples.scaled(
                burst, Decibels.toAmplitude(Math.min(headroomDb, Math.min(MAX_LEVEL_DBFS, audio.levelDbfs()))));
        Stereo stereo = ear == LEFT ? new Stereo(noise, silence, rateHz) : new Stereo(silence, noise, rateHz);
        return RenderedTrial.of(List.of(new RenderedInterval(stereo, 0, noise.length)), 0);
    }
}
