package org.tragus.hardware.audio;

/**
 * An open output device with any number of channels. It lies under the {@link Guard}, so it is given only checked
 * blocks. Only the audio thread starts, writes, polls and closes it.
 */
interface OutputLine {
    /** The format that the device really opened with; {@code encoding} is for the user, such as "24 bits". */
    record Format(int channels, int sampleRateHz, int bufferFrames, String encoding) {}

    Format format();

    void start();

    /**
     * Waits for room in the buffer and writes {@link AudioOutput#BLOCK_FRAMES} samples to each channel, without
     * allocating. Returns false if the device did not take them all.
     */
    boolean write(double[][] block);

    long playedFrames();

    void close();
}
