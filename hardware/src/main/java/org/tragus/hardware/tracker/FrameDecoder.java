package org.tragus.hardware.tracker;

import java.util.List;
import java.util.OptionalInt;

/** Turns a stream of bytes in one format into reports. It may be started in the middle of a frame. */
interface FrameDecoder {
    /** Where a decoder's findings go. */
    interface Sink {
        void report(TrackerFrame report);

        void corrupt();

        /** The board is running, but cannot find its sensor. */
        void noSensor();
    }

    String format();

    void accept(int unsignedByte, Sink sink);

    /** Told when nothing has come for a few milliseconds. */
    default void idle(Sink sink) {}

    /** How long a silence means that the tracker is lost; empty if a still head sends nothing. */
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
