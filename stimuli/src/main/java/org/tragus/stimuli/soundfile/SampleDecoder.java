package org.tragus.stimuli.soundfile;

import java.io.IOException;
import org.tragus.stimuli.dsp.SampleRates;
import org.tragus.stimuli.input.BadInputException;

/** Decodes the samples of a file whose header has been read. */
interface SampleDecoder {
    /** {@code notes} are the raw text of a WAV file's LIST chunks. */
    record Header(int channels, double exactRateHz, long frames, String notes) {
        private static final int MAX_CHANNELS = 1024;

        public Header {
            requireChannels(channels);
            exactRateHz = SampleRates.exact(exactRateHz);
            BadInputException.require(frames > 0, "the file holds no samples");
        }

        static int requireChannels(long channels) {
            BadInputException.require(
                    channels >= 1 && channels <= MAX_CHANNELS,
                    "it has {} channels, and may have 1 to {}",
                    channels,
                    MAX_CHANNELS);
            return (int) channels;
        }
    }

    Header header();

    /** Puts the next {@code count} frames at the start of each channel's array. */
    void decode(double[][] channels, int count) throws IOException;
}
