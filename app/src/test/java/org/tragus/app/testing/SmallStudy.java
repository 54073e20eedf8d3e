package org.tragus.app.testing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;
import java.util.stream.Stream;

/** A study folder in which each subject's own HRTF comes from the subjects table, and sounds from a condition table. */
public final class SmallStudy {
    public static final String PROTOCOL = """
            format: 1
            name: small
            parameters:
              hrtf: none
            audio: {sample-rate: 48 kHz}
            blocks:
              - name: about
                task:
                  type: form
                  fields:
                    - {name: remarks, question: Anything else?, type: text}
              - name: where
                conditions:
                  table: lists/words.csv
                stimulus: {sound: {type: wav, file: $file}, hrtf: $hrtf, azimuth: 30}
                task: {type: pointing}
            """;

    /** Takes every HRTF in the folder of ears. */
    public static final String SETS = """
            format: 1
            name: sets
            blocks:
              - name: where
                conditions:
                  set: {hrtfs-in: ears}
                stimulus: {sound: {type: white-noise, duration: 50 ms}, hrtf: $set, azimuth: 30}
                task: {type: pointing}
            """;

    private SmallStudy() {}

    /** Makes the folder, and runs a session of S01. S02 is imported too. */
    public static Lab in(Path folder) throws IOException {
        Lab lab = new Lab(Files.createDirectories(folder));
        for (String name : new String[] {"ears", "lists/a", "lists/b"}) {
            Files.createDirectories(folder.resolve(name));
        }
        resource("emitter.sofa", folder.resolve("ears/S01.sofa"));
        resource("two-distances.sofa", folder.resolve("ears/S02.sofa"));
        tone(folder.resolve("lists/a/word.wav"), 440);
        tone(folder.resolve("lists/b/word.wav"), 660);
        lab.write("lists/words.csv", "file\na/word.wav\nb/word.wav\n");
        lab.write(
                "subjects.csv", "subject,hrtf,name,age\nS01,ears/S01.sofa,Annabel Quist,31\nS02,ears/S02.sofa,Bo,44\n");
        lab.write("study.yaml", PROTOCOL);
        lab.ok("subjects import ./subjects.csv");
        lab.ok("run ./study.yaml --subject S01 --listener random --seed 1");
        return lab;
    }

    public static void resource(String resource, Path file) throws IOException {
        try (InputStream in = Objects.requireNonNull(SmallStudy.class.getResourceAsStream("/misread/" + resource))) {
            Files.write(file, in.readAllBytes());
        }
    }

    /** 50 ms as 16-bit mono WAV. */
    public static void tone(Path file, double hz) throws IOException {
        int frames = 2400;
        ByteBuffer wav = ByteBuffer.allocate(44 + 2 * frames).order(ByteOrder.LITTLE_ENDIAN);
        wav.put(ascii("RIFF")).putInt(36 + 2 * frames).put(ascii("WAVEfmt ")).putInt(16);
        wav.putShort((short) 1)
                .putShort((short) 1)
                .putInt(48_000)
                .putInt(96_000)
                .putShort((short) 2)
                .putShort((short) 16);
        wav.put(ascii("data")).putInt(2 * frames);
        for (int i = 0; i < frames; i++) {
            wav.putShort((short) (8000 * Math.sin(2 * Math.PI * hz * i / 48_000)));
        }
        Files.write(file, wav.array());
    }

    public static void sql(Path database, String statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + database);
                Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        }
    }

    /** Rewrites the stored paths as Windows would have stored them, with the study's folder at C:\Users\anna\study. */
    public static void asFromWindows(Path folder) throws SQLException {
        for (String column : new String[] {
            "sessions.protocol_source",
            "sessions.protocol_folder",
            "sessions.working_folder",
            "inputs.name",
            "parameters.value",
            "parameters.given",
            "attributes.value"
        }) {
            String[] names = column.split("\\.", -1);
            sql(
                    folder.resolve("tragus.db"),
                    "UPDATE %1$s SET %2$s = replace(replace(%2$s, '%3$s', 'C:/Users/anna/study'), '/', '\\')"
                            .formatted(names[0], names[1], folder));
        }
    }

    public static Lab copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
        return new Lab(to);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
