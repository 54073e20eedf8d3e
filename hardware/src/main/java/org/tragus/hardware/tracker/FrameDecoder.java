package org.tragus.hardware.tracker;

import java.util.List;
import java.util.OptionalInt;

/** Decodes a stream of bytes in one format into frames. The stream may begin in the middle of a frame. */
interface FrameDecoder {
    /** Receives what a decoder finds. */
    interface Sink {
        void frame(TrackerFrame frame);

        void corrupt(String cause);

        /** The board is running, but cannot find its sensor. */
        void noSensor();
    }

    String format();

    void accept(int unsignedByte, Sink sink);

    /** Is called when no byte has arrived for a few milliseconds. */
    default void idle(Sink sink) {}

    /** The length of silence after which the tracker counts as lost; empty if a still head sends nothing. */
    default OptionalInt staleMillis() {
        return OptionalInt.of(250);
    }

    static List<FrameDecoder> all() {
        return List.of(
                new TragusDecoder(),
                new AdafruitDecoder(),
                new NvsonicDecoder(),
                new HatireDecoder(),
                new MidiDecoder());
    }
}
