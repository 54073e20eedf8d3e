package org.tragus.hardware.tracker;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A serial port. Opening one resets an Arduino, so the baud rate is changed while it stays open. */
final class SerialTrackerPort implements Port {
    private final SerialPort port;

    SerialTrackerPort(String name) {
        try {
            port = SerialPort.getCommPort(
                    Files.exists(Path.of(name)) ? Path.of(name).toAbsolutePath().toString() : name);
        } catch (SerialPortInvalidPortException | InvalidPathException e) {
            throw new TrackerException(name + ": there is no such port; \"tragus devices\" lists them");
        }
        port.setComPortParameters(FormatDetector.BAUDS.get(0), 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
        if (!port.openPort()) {
            throw new TrackerException(
                    name
                            + ": the port cannot be opened; another program may have it, or on Linux you may need to join the group dialout");
        }
    }

    /** Lists only USB ports, because the others are modems and the like, which a search should leave alone. */
    static List<String> names() {
        return Stream.of(SerialPort.getCommPorts())
                .filter(port -> port.getVendorID() > 0)
                .map(SerialPort::getSystemPortPath)
                .toList();
    }

    @Override
    public int read(byte[] buffer) {
        int waiting = port.bytesAvailable();
        return waiting <= 0 ? waiting : port.readBytes(buffer, Math.min(waiting, buffer.length));
    }

    @Override
    public void setBaud(int baud) {
        port.setBaudRate(baud);
    }

    @Override
    public void close() {
        port.closePort();
    }
}
