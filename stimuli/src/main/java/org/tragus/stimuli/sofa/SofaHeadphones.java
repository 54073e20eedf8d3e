package org.tragus.stimuli.sofa;

import java.nio.file.Path;
import java.util.List;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;

/** Reads the placements in a SimpleHeadphoneIR file. Their delays do not matter to an equalizer and are dropped. */
public final class SofaHeadphones {
    private SofaHeadphones() {}

    public static List<Stereo> read(Path path) {
        return SofaFile.read(path, file -> {
            String convention = file.attribute("SOFAConventions");
            BadInputException.require(
                    convention.equals("SimpleHeadphoneIR"),
                    "the convention is {}, but headphone measurements are SimpleHeadphoneIR",
                    convention);
            return ImpulseResponses.read(file).stream()
                    .map(response ->
                            new Stereo(response.left().taps(), response.right().taps(), response.sampleRateHz()))
                    .toList();
        });
    }
}
