package org.tragus.hardware.audio;

import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.SourceDataLine;

/** An output line of Java Sound, which takes interleaved integer samples. */
final class JavaSoundLine implements OutputLine {
    private final SourceDataLine line;
    private final Format format;
    private final PcmEncoder encoder;
    private final byte[] bytes;

    JavaSoundLine(SourceDataLine line) {
        this.line = line;
        AudioFormat opened = line.getFormat();
        int bits = opened.getSampleSizeInBits();
        format = new Format(
                opened.getChannels(),
                (int) opened.getSampleRate(),
                line.getBufferSize() / opened.getFrameSize(),
                bits + (bits == 16 ? " bits with dither" : " bits"));
        encoder = new PcmEncoder(bits);
        bytes = new byte[AudioOutput.BLOCK_FRAMES * opened.getFrameSize()];
    }

    @Override
    public Format format() {
        return format;
    }

    @Override
    public void start() {
        line.start();
    }

    @Override
    public boolean write(double[][] block) {
        for (int frame = 0, offset = 0; frame < AudioOutput.BLOCK_FRAMES; frame++) {
            for (double[] channel : block) {
                offset = encoder.put(channel[frame], bytes, offset);
            }
        }
        return line.write(bytes, 0, bytes.length) == bytes.length;
    }

    @Override
    public long playedFrames() {
        return line.getLongFramePosition();
    }

    @Override
    public void close() {
        line.close();
    }
}
