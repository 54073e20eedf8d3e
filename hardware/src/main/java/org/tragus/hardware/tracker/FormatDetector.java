package org.tragus.hardware.tracker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Detects a port's baud rate and format by feeding its bytes to every decoder. A board that resets on opening is silent
 * for a while and may then print a banner, so only bytes that are not text cut the wait at a baud rate short.
 */
final class FormatDetector {
    static final List<Integer> BAUDS = List.of(115_200, 9600, 57_600, 38_400, 31_250, 19_200);

    private static final int MIN_FRAMES = 3;
    private static final int NOISE_BYTES = 8;
    private static final long NOISE_NANOS = 500_000_000;
    private static final long LISTEN_NANOS = 5_000_000_000L;

    private static final class Candidate implements FrameDecoder.Sink {
        final FrameDecoder decoder;
        final List<Connection.TimedFrame> frames = new ArrayList<>();
        boolean sensorMissing;

        Candidate(FrameDecoder decoder) {
            this.decoder = decoder;
        }

        @Override
        public void frame(TrackerFrame frame) {
            if (SpikeFilter.isUnit(frame.orientation())) {
                frames.add(new Connection.TimedFrame(frame, System.nanoTime()));
            }
        }

        @Override
        public void corrupt(String cause) {}

        @Override
        public void noSensor() {
            sensorMissing = true;
        }
    }

    private final String portName;
    private final Port port;
    private final long deadlineNanos;
    private final BooleanSupplier stillWanted;
    private boolean receivedBytes;
    private boolean sensorMissing;

    private FormatDetector(String portName, Port port, long deadlineNanos, BooleanSupplier stillWanted) {
        this.portName = portName;
        this.port = port;
        this.deadlineNanos = deadlineNanos;
        this.stillWanted = stillWanted;
    }

    /** Closes the port and throws if it finds no format within {@code limit}, or is no longer {@code stillWanted}. */
    static Connection detect(String portName, Port port, Duration limit, BooleanSupplier stillWanted) {
        try {
            return new FormatDetector(portName, port, System.nanoTime() + limit.toNanos(), stillWanted).detect();
        } catch (RuntimeException e) {
            port.close();
            throw e;
        }
    }

    private Connection detect() {
        for (int attempt = 0; shouldContinue(); attempt++) {
            int baud = BAUDS.get(attempt % BAUDS.size());
            if (attempt > 0) {
                port.setBaud(baud);
            }
            Optional<Candidate> found = listen(attempt == 0 ? LISTEN_NANOS : LISTEN_NANOS / 5);
            if (found.isPresent()) {
                return new Connection(portName, port, baud, found.get().decoder, List.copyOf(found.get().frames));
            }
        }
        if (sensorMissing) {
            throw new TrackerException(portName + ": the board is running, but finds no BNO055; check its four wires");
        }
        throw new TrackerException(
                receivedBytes
                        ? portName + ": what it sends is none of these formats: "
                                + FrameDecoder.all().stream()
                                        .map(FrameDecoder::format)
                                        .collect(Collectors.joining(", "))
                        : portName
                                + ": it sends nothing; check the firmware, and move the tracker, since some report only changes");
    }

    private boolean shouldContinue() {
        return System.nanoTime() < deadlineNanos && stillWanted.getAsBoolean();
    }

    private Optional<Candidate> listen(long listenNanos) {
        List<Candidate> candidates =
                FrameDecoder.all().stream().map(Candidate::new).toList();
        byte[] bytes = new byte[64];
        long endNanos = System.nanoTime() + listenNanos;
        int noiseBytes = 0;
        while (shouldContinue() && (System.nanoTime() < endNanos || sensorMissing)) {
            int count = Connection.readBriefly(port, bytes);
            if (count < 0) {
                throw new TrackerException(portName + ": the device was unplugged");
            }
            receivedBytes |= count > 0;
            for (Candidate candidate : candidates) {
                Connection.feed(candidate.decoder, bytes, count, candidate);
                sensorMissing |= candidate.sensorMissing;
                if (candidate.frames.size() >= MIN_FRAMES) {
                    return Optional.of(candidate);
                }
            }
            noiseBytes +=
                    (int) IntStream.range(0, count).filter(i -> bytes[i] < '\t').count();
            OptionalLong lastFrameNanos = candidates.stream()
                    .flatMap(candidate -> candidate.frames.stream())
                    .mapToLong(Connection.TimedFrame::nanos)
                    .max();
            if (lastFrameNanos.isPresent()) {
                endNanos = Math.max(endNanos, lastFrameNanos.getAsLong() + LISTEN_NANOS);
            } else if (noiseBytes >= NOISE_BYTES) {
                endNanos = Math.min(endNanos, System.nanoTime() + NOISE_NANOS);
            }
        }
        return Optional.empty();
    }
}
