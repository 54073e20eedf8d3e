package org.tragus.hardware.tracker;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds a port's baud rate and format by letting every decoder listen. A board that resets on opening is silent for a
 * while and may then print a banner, so neither of those moves the search on; only bytes that are no text do.
 */
final class FormatDetector {
    static final List<Integer> BAUDS = List.of(115_200, 9600, 57_600, 38_400, 31_250, 19_200);

    private static final int CONVINCING_REPORTS = 3;
    private static final int NOISE_BYTES = 8;
    private static final long NOISE_NANOS = 500_000_000;
    private static final long PATIENCE_NANOS = 5_000_000_000L;

    private static final class Candidate implements FrameDecoder.Sink {
        final FrameDecoder decoder;
        final List<Connection.Timed> reports = new ArrayList<>();
        boolean sensorMissing;

        Candidate(FrameDecoder decoder) {
            this.decoder = decoder;
        }

        @Override
        public void report(TrackerFrame report) {
            if (SpikeFilter.isUnit(report.orientation())) {
                reports.add(new Connection.Timed(report, System.nanoTime()));
            }
        }

        @Override
        public void corrupt() {}

        @Override
        public void noSensor() {
            sensorMissing = true;
        }
    }

    private final String port;
    private final Port link;
    private final long deadlineNanos;
    private final BooleanSupplier wanted;
    private boolean heard;
    private boolean sensorMissing;

    private FormatDetector(String port, Port link, long deadlineNanos, BooleanSupplier wanted) {
        this.port = port;
        this.link = link;
        this.deadlineNanos = deadlineNanos;
        this.wanted = wanted;
    }

    /** Closes the link if it finds nothing within {@code limit}, or while it is still {@code wanted}. */
    static Connection run(String port, Port link, Duration limit, BooleanSupplier wanted) {
        try {
            return new FormatDetector(port, link, System.nanoTime() + limit.toNanos(), wanted).run();
        } catch (RuntimeException e) {
            link.close();
            throw e;
        }
    }

    private Connection run() {
        for (int attempt = 0; goesOn(); attempt++) {
            int baud = BAUDS.get(attempt % BAUDS.size());
            if (attempt > 0) {
                link.setBaud(baud);
            }
            Optional<Candidate> found = listen(attempt == 0 ? PATIENCE_NANOS : PATIENCE_NANOS / 5);
            if (found.isPresent()) {
                return new Connection(port, link, baud, found.get().decoder, List.copyOf(found.get().reports));
            }
        }
        if (sensorMissing) {
            throw new TrackerException(port + ": the board is running, but finds no BNO055; check its four wires");
        }
        throw new TrackerException(
                heard
                        ? port + ": what it sends is none of these formats: "
                                + FrameDecoder.all().stream()
                                        .map(FrameDecoder::format)
                                        .collect(Collectors.joining(", "))
                        : port
                                + ": it sends nothing; check the firmware, and move the tracker, since some report only changes");
    }

    private boolean goesOn() {
        return System.nanoTime() < deadlineNanos && wanted.getAsBoolean();
    }

    private Optional<Candidate> listen(long patienceNanos) {
        List<Candidate> candidates =
                FrameDecoder.all().stream().map(Candidate::new).toList();
        byte[] bytes = new byte[64];
        long until = System.nanoTime() + patienceNanos;
        int noise = 0;
        while (goesOn() && (System.nanoTime() < until || sensorMissing)) {
            int count = Connection.await(link, bytes);
            if (count < 0) {
                throw new TrackerException(port + ": the device was unplugged");
            }
            heard |= count > 0;
            for (Candidate candidate : candidates) {
                Connection.feed(candidate.decoder, bytes, count, candidate);
                sensorMissing |= candidate.sensorMissing;
                if (candidate.reports.size() >= CONVINCING_REPORTS) {
                    return Optional.of(candidate);
                }
            }
            noise +=
                    (int) IntStream.range(0, count).filter(i -> bytes[i] < '\t').count();
            if (candidates.stream().anyMatch(candidate -> !candidate.reports.isEmpty())) {
                until = Math.max(
                        until,
                        candidates.stream()
                                        .flatMap(candidate -> candidate.reports.stream())
                                        .mapToLong(Connection.Timed::nanos)
                                        .max()
                                        .orElseThrow()
                                + PATIENCE_NANOS);
            } else if (noise >= NOISE_BYTES) {
                until = Math.min(until, System.nanoTime() + NOISE_NANOS);
            }
        }
        return Optional.empty();
    }
}
