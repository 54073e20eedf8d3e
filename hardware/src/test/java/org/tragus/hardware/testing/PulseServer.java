package org.tragus.hardware.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.testing.Prerequisites;

/** A private PulseAudio server whose only output is recorded. Programs reach it through {@link #environment}. */
public final class PulseServer implements AutoCloseable {
    private final Path folder;
    private final Process server;
    private final Process recorder;
    private final List<Process> helpers = new ArrayList<>();

    public PulseServer(Path folder) throws IOException, InterruptedException {
        Prerequisites.programs("pulseaudio", "parec");
        this.folder = folder;
        Path socket = folder.resolve("pa.sock");
        Files.deleteIfExists(socket);
        Files.writeString(folder.resolve(".asoundrc"), "pcm.!default { type pulse }\nctl.!default { type pulse }\n");
        server = start(
                "server.log",
                "pulseaudio",
                "-n",
                "--daemonize=no",
                "--exit-idle-time=-1",
                "--disable-shm=yes",
                "--use-pid-file=no",
                "-L",
                "module-native-protocol-unix socket=" + socket + " auth-anonymous=1",
                "-L",
                "module-null-sink sink_name=out format=s32le rate=48000 channels=2 norewinds=1");
        await(() -> Files.exists(socket));
        recorder = start(
                "capture.raw",
                "parec",
                "-d",
                "out.monitor",
                "--format=s32le",
                "--rate=48000",
                "--channels=2",
                "--raw",
                "--latency-msec=20");
        await(() -> folder.resolve("capture.raw").toFile().length() > 0);
    }

    public Map<String, String> environment() {
        return Map.of(
                "HOME",
                folder.toString(),
                "XDG_RUNTIME_DIR",
                folder.toString(),
                "PULSE_SERVER",
                "unix:" + folder.resolve("pa.sock"));
    }

    /** The left and the right channel so far, where full scale is 1. */
    public double[][] capture() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("capture.raw")))
                .order(ByteOrder.LITTLE_ENDIAN);
        double[][] channels = new double[2][bytes.limit() / 8];
        for (int i = 0; i < 2 * channels[0].length; i++) {
            channels[i % 2][i / 2] = bytes.getInt() * 0x1.0p-31;
        }
        return channels;
    }

    /** Where the capture holds both channels to the last of 24 bits, or -1. */
    public int find(double[] left, double[] right) throws IOException {
        double[][] capture = capture();
        int loudest = IntStream.range(0, left.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> left[i]))
                .orElseThrow();
        return IntStream.rangeClosed(0, capture[0].length - left.length)
                .filter(start -> same(capture[0][start + loudest], left[loudest]))
                .filter(start -> IntStream.range(0, left.length)
                        .allMatch(i -> same(capture[0][start + i], left[i]) && same(capture[1][start + i], right[i])))
                .findFirst()
                .orElse(-1);
    }

    /** Makes the default input hear the output's left channel through these two filters. */
    public void loopBack(double[] left, double[] right) throws IOException, InterruptedException {
        assertThat(start(
                                "module.log",
                                "pactl",
                                "load-module",
                                "module-null-sink",
                                "sink_name=in",
                                "format=s32le",
                                "rate=48000",
                                "channels=2",
                                "norewinds=1")
                        .waitFor())
                .isZero();
        assertThat(start("module.log", "pactl", "set-default-source", "in.monitor")
                        .waitFor())
                .isZero();
        String format = " --format=float32le --rate=48000 --channels=2 --raw";
        Process source = builder(("parec -d out.monitor --latency-msec=20" + format).split(" ", -1))
                .start();
        Process sink = builder(("pacat -d in --latency-msec=400" + format).split(" ", -1))
                .start();
        helpers.addAll(List.of(source, sink));
        Thread thread = new Thread(() -> filter(source.getInputStream(), sink.getOutputStream(), left, right));
        thread.setDaemon(true);
        thread.start();
    }

    private static void filter(InputStream in, OutputStream out, double[] left, double[] right) {
        double[] past = new double[Math.max(left.length, right.length)];
        ByteBuffer block = ByteBuffer.allocate(8 * 480).order(ByteOrder.LITTLE_ENDIAN);
        try {
            while (in.readNBytes(block.array(), 0, block.capacity()) == block.capacity()) {
                for (int at = 0; at < block.capacity(); at += 8) {
                    System.arraycopy(past, 0, past, 1, past.length - 1);
                    past[0] = block.getFloat(at);
                    block.putFloat(at, (float) IntStream.range(0, left.length)
                            .mapToDouble(k -> left[k] * past[k])
                            .sum());
                    block.putFloat(at + 4, (float) IntStream.range(0, right.length)
                            .mapToDouble(k -> right[k] * past[k])
                            .sum());
                }
                out.write(block.array());
                out.flush();
            }
        } catch (IOException closed) {
            // The server has ended.
        }
    }

    /** Whether the channel has carried anything but silence. */
    public boolean sounded(int channel) {
        try {
            return Samples.peak(capture()[channel]) > 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ProcessHandle server() {
        return server.toHandle();
    }

    /** Freezes one of the test's own processes for a while. */
    public static void stall(ProcessHandle process, long millis) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid()).start().waitFor();
        try {
            Thread.sleep(millis);
        } finally {
            new ProcessBuilder("sh", "-c", "kill -CONT " + process.pid())
                    .start()
                    .waitFor();
        }
    }

    /** Ends the server at once, as when a sound card is unplugged. */
    public void unplug() {
        server.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        helpers.forEach(Process::destroyForcibly);
        recorder.destroyForcibly().onExit().join();
        unplug();
    }

    private static boolean same(double captured, double played) {
        return Math.abs(captured - played) <= 0x1.0p-23;
    }

    private Process start(String output, String... command) throws IOException {
        return builder(command).redirectOutput(folder.resolve(output).toFile()).start();
    }

    private ProcessBuilder builder(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().putAll(environment());
        return builder;
    }

    private void await(BooleanSupplier ready) throws InterruptedException {
        for (int i = 0; i < 1000 && !ready.getAsBoolean(); i++) {
            Thread.sleep(20);
        }
        if (!ready.getAsBoolean()) {
            server.destroyForcibly();
            throw new AssertionError("PulseAudio did not start");
        }
    }
}
