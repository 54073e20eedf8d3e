package org.tragus.app.tune;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.PluckedString;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.SungVowel;
import org.tragus.stimuli.toolbox.tune.Programme;

/** The sounds that the tuning window offers without a file. */
enum BuiltInSound {
    NOISE,
    GUITAR,
    VOICE;

    String word() {
        return Words.of(this);
    }

    static boolean isBuiltIn(String sound) {
        return Words.all(BuiltInSound.class).contains(sound);
    }

    /** Returns the built-in sound of this name, or else reads the name as a file. */
    static Programme programme(String sound, int rateHz, Consumer<String> warnings) {
        if (!isBuiltIn(sound)) {
            return Programme.read(Path.of(sound), rateHz, warnings);
        }
        return switch (Words.constant(BuiltInSound.class, sound)) {
            case NOISE ->
                Programme.of(
                        new Sound(new Noise(Noise.Colour.PINK, 0.7, 20, 20_000, 0, true), 0.02, 4, 0.1), 0.1, rateHz);
            case GUITAR -> Programme.of(new Sound(new PluckedString(3), 0.005, 1, 0), 0, rateHz);
            case VOICE -> Programme.of(new Sound(new SungVowel(262, 1.5), 0.08, 1, 0), 0.2, rateHz);
        };
    }
}
