package org.tragus.stimuli.hrtf.file;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.measurement.HrtfSelection;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.MeasurementScreening;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.soundfile.SoundFile;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** An HRTF in one sound file: the channel pairs of the SoundScape Renderer (SSR), or HeSuVi's loudspeakers. */
final class MultichannelHrirs {
    /** A direction in the horizontal plane, and the channels of its ears, counted from 0. */
    private record Pair(double azimuthDeg, int left, int right) {}

    /** HeSuVi puts the nearer ear first, and splits the centre between the two halves of the file. */
    private static final List<Pair> HESUVI = List.of(
            new Pair(0, 6, 13),
            new Pair(30, 0, 1),
            new Pair(90, 2, 3),
            new Pair(150, 4, 5),
            new Pair(210, 12, 11),
            new Pair(270, 10, 9),
            new Pair(330, 8, 7));

    private static final int HESUVI_CHANNELS = 14;

    private MultichannelHrirs() {}

    /** Whether a sound file has enough channels to be taken for an HRTF when a folder is searched. */
    static boolean holdsHrirs(Path file) {
        if (!SoundFileReader.hasSoundExtension(file.toString())) {
            return false;
        }
        try (SoundFileReader header = SoundFileReader.open(file)) {
            return header.channels() >= HESUVI_CHANNELS && header.channels() % 2 == 0;
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    static HrtfFile read(String name, Path file, HrtfSelection selection) {
        SoundFile sound = SoundFileReader.read(file, HrirFolder.MAX_SECONDS);
        ReadingNotes notes = new ReadingNotes(name);
        sound.warningsAsResponse(name).forEach(notes::pass);
        List<Measurement> used = BadInputException.naming(file.toString(), () -> {
            selection.requireOnly("a WAV file", "azimuths");
            List<Pair> pairs = pairs(sound.channels().size(), selection, notes);
            return MeasurementScreening.usable(
                    IntStream.range(0, pairs.size())
                            .mapToObj(i -> measurement(i, pairs.get(i), sound))
                            .toList(),
                    "the channels",
                    notes);
        });
        if (!selection.statesAzimuths()
                && sound.channels().size() > HESUVI_CHANNELS
                && HrtfFile.of(name, used, "", notes).hrtf().earsReversed()) {
            notes.warn(
                    "a file for SSR's BRS renderer counts the turn of the head, so its source runs the other way round;"
                            + " if this is one, end its name with #azimuths=clockwise, and do not swap the ears");
        }
        return HrtfFile.of(name, used, Sha256.of(file), notes);
    }

    private static List<Pair> pairs(int channels, HrtfSelection selection, ReadingNotes notes) {
        if ((channels == HESUVI_CHANNELS && !selection.statesAzimuths()) || channels == HESUVI_CHANNELS / 2) {
            BadInputException.require(!selection.statesAzimuths(), "azimuths cannot be chosen for HeSuVi's 7 channels");
            notes.describe("Channels", "HeSuVi's 7 loudspeakers");
            notes.warn(
                    "its {} channels are read in HeSuVi's order{}; the file states no angles, so the loudspeakers are"
                            + " taken to stand at 0, and at 30, 90 and 150 deg to either side",
                    channels,
                    channels == HESUVI_CHANNELS ? "" : ", with the right side mirrored from the left");
            return HESUVI.stream()
                    .map(pair -> new Pair(pair.azimuthDeg(), pair.left() % channels, pair.right() % channels))
                    .toList();
        }
        BadInputException.require(
                channels >= 4 && channels % 2 == 0,
                "it has {}, and an HRTF in one sound file needs a pair for each of several directions (SSR), or 7 or 14"
                        + " (HeSuVi); put stereo responses in a folder, with names such as az30_el0.wav",
                Numbers.count(channels, "channel"));
        int count = channels / 2;
        boolean clockwise = selection.clockwise();
        String layout = Numbers.fill(
                "a pair for each {} deg of the horizontal plane, {} from ahead",
                360.0 / count,
                clockwise ? "clockwise" : "counter-clockwise");
        notes.describe("Channels", layout);
        if (count != 360 && !selection.statesAzimuths()) {
            notes.warn("its {} channels are read as SSR reads them: {}", channels, layout);
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Pair((clockwise ? -360.0 : 360.0) * i / count, 2 * i, 2 * i + 1))
                .toList();
    }

    private static Measurement measurement(int index, Pair pair, SoundFile sound) {
        return new Measurement(
                index,
                Numbers.fill("channels {} and {}", pair.left() + 1, pair.right() + 1),
                new Direction(pair.azimuthDeg(), 0),
                0,
                Hrir.of(new Stereo(
                        sound.channels().get(pair.left()), sound.channels().get(pair.right()), sound.sampleRateHz())));
    }
}
