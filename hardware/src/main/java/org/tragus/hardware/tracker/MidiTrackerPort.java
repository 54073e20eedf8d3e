package org.tragus.hardware.tracker;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.Sequencer;

/** A USB MIDI input, as the bytes of its messages. */
final class MidiTrackerPort implements Port {
    static final String PREFIX = "midi:";
    private static final long PRESENCE_POLL_NANOS = 250_000_000;

    private final BlockingQueue<byte[]> messages = new LinkedBlockingQueue<>();
    private final MidiDevice device;
    private final BooleanSupplier present;
    private long checkedNanos = System.nanoTime();

    MidiTrackerPort(MidiDevice device, BooleanSupplier present) {
        this.device = device;
        this.present = present;
        try {
            device.open();
            device.getTransmitter().setReceiver(new Receiver() {
                @Override
                public void send(MidiMessage message, long time) {
                    if (message.getLength() == 3) {
                        messages.add(message.getMessage());
                    }
                }

                @Override
                public void close() {}
            });
        } catch (MidiUnavailableException e) {
            throw new TrackerException(nameOf(device) + ": the port cannot be opened; another program may have it");
        }
    }

    static MidiTrackerPort open(String name) {
        MidiDevice device = inputs().filter(
                        input -> nameOf(input).toLowerCase(Locale.ROOT).startsWith(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(
                        () -> new TrackerException(name + ": there is no such port; \"tragus devices\" lists them"));
        return new MidiTrackerPort(device, () -> names().contains(nameOf(device)));
    }

    static List<String> names() {
        return inputs().map(MidiTrackerPort::nameOf).toList();
    }

    /** A still head sends nothing, so only the list of devices shows that the tracker was unplugged. */
    @Override
    public int read(byte[] buffer) {
        byte[] message = messages.poll();
        if (message != null) {
            System.arraycopy(message, 0, buffer, 0, message.length);
            return message.length;
        }
        if (System.nanoTime() - checkedNanos < PRESENCE_POLL_NANOS) {
            return 0;
        }
        checkedNanos = System.nanoTime();
        return present.getAsBoolean() ? 0 : -1;
    }

    @Override
    public void setBaud(int baud) {}

    @Override
    public void close() {
        device.close();
    }

    private static String nameOf(MidiDevice device) {
        return PREFIX + device.getDeviceInfo().getName();
    }

    private static Stream<MidiDevice> inputs() {
        return Stream.of(MidiSystem.getMidiDeviceInfo())
                .flatMap(info -> {
                    try {
                        return Stream.of(MidiSystem.getMidiDevice(info));
                    } catch (MidiUnavailableException | IllegalArgumentException e) {
                        return Stream.empty();
                    }
                })
                .filter(device -> device.getMaxTransmitters() != 0 && !(device instanceof Sequencer));
    }
}
