package org.tragus.protocols.session;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Protocol;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.render.live.BufferSource;
import org.tragus.stimuli.render.live.PoseChange;
import org.tragus.stimuli.render.live.TrackedPlayback;
import org.tragus.stimuli.soundfile.WavWriter;

/** Goes through a stored session again, and can render any of its trials as it was played. */
public final class Replay {
    /** One of a trial's sounds: so many frames of a source. */
    public record Take(Supplier<BlockSource> source, long frames) {}

    private final Protocol protocol;
    private final long seed;
    private final Journal.Reader journal;
    private final Session session;
    private final List<Journal.Stored> stored;
    private final List<Trial> trials = new ArrayList<>();
    private final Map<Optional<Calibration>, TrialSounds> sounds = new HashMap<>();

    /** It goes as far as the trials come out as they were stored. */
    public Replay(Protocol protocol, long seed, int enrolment, Journal.Reader journal) {
        this.protocol = protocol;
        this.seed = seed;
        this.journal = journal;
        session = new Session(protocol, seed, enrolment);
        stored = journal.trials();
        Map<Integer, Integer> tooLoud = new HashMap<>(journal.tooLoudRuns());
        endRuns(tooLoud);
        for (Journal.Stored before : stored) {
            Optional<Trial> trial = session.next().filter(next -> follows(next, before));
            if (trial.isEmpty()) {
                break;
            }
            trials.add(trial.get());
            endRuns(tooLoud);
        }
    }

    /** Ends the runs that were too loud at this point. The ceilings of the machine that replays have no say in it. */
    private void endRuns(Map<Integer, Integer> tooLoud) {
        while (tooLoud.containsValue(session.trials())
                && session.next()
                        .filter(trial -> tooLoud.remove(trial.run().number(), session.trials()))
                        .isPresent()) {
            session.endRun();
        }
    }

    public int storedTrials() {
        return stored.size();
    }

    /** Fewer than were stored if a value or an outcome came out differently. */
    public int reproducedTrials() {
        return trials.size();
    }

    /** Whether the trial, numbered from 1, renders to the samples whose hash was stored. */
    public boolean matches(int number) {
        Trial trial = trials.get(number - 1);
        List<String> hashes = TrialSounds.isLive(trial)
                ? journal.plays(number).stream()
                        .map(play -> hash(scene(number, play), play.blocks()))
                        .toList()
                : stills(number).map(Stereo::sha256).toList();
        return TrialSounds.combined(hashes).equals(stored.get(number - 1).audioSha256());
    }

    /** Each play of a head-tracked trial; otherwise each of the trial's clips, once. */
    public List<Take> takes(int number) {
        Trial trial = trials.get(number - 1);
        if (TrialSounds.isLive(trial)) {
            return journal.plays(number).stream()
                    .map(play -> new Take(() -> scene(number, play), (long) play.blocks() * BlockSource.FRAMES))
                    .toList();
        }
        return stills(number)
                .map(audio -> new Take(() -> new BufferSource(audio, OptionalInt.empty()), audio.frames()))
                .toList();
    }

    /** Writes the takes one after another, as 32-bit float WAV. */
    public void write(int number, OutputStream out) throws IOException {
        List<Take> takes = takes(number);
        BadInputException.require(
                takes.stream().anyMatch(take -> take.frames() > 0), "no sound was played in trial {}", number);
        WavWriter writer = new WavWriter(
                takes.stream().mapToLong(Take::frames).sum(), protocol.audio().sampleRateHz(), "", out);
        double[][] block = new double[2][BlockSource.FRAMES];
        for (Take take : takes) {
            BlockSource source = take.source().get();
            for (long frame = 0; frame < take.frames(); frame++) {
                int place = (int) (frame % BlockSource.FRAMES);
                if (place == 0) {
                    source.next(block[0], block[1]);
                }
                writer.put((float) block[0][place], (float) block[1][place]);
            }
        }
    }

    /** The session, ready for the trial after the stored ones. */
    Session session() {
        return session;
    }

    private Stream<Stereo> stills(int number) {
        Trial trial = trials.get(number - 1);
        return trial.recorded(stored.get(number - 1).response()).stream()
                .map(clip -> sounds(number).still(trial.clips().get(clip)).audio());
    }

    private boolean follows(Trial trial, Journal.Stored before) {
        if (!before.value().equals(trial.value())
                || !before.response().map(trial::accepts).orElse(true)) {
            return false;
        }
        if (before.response().isEmpty()) {
            session.spoil();
            return true;
        }
        return session.answer(before.response().get()).correct().equals(before.correct());
    }

    private TrialSounds sounds(int number) {
        return sounds.computeIfAbsent(
                stored.get(number - 1).calibration(),
                calibration -> new TrialSounds(protocol.audio().under(calibration), seed));
    }

    private TrackedPlayback scene(int number, Journal.Play play) {
        return sounds(number).live(trials.get(number - 1), play.clip(), PoseChange.replay(play.poses()));
    }

    private static String hash(TrackedPlayback scene, int blocks) {
        double[][] block = new double[2][BlockSource.FRAMES];
        IntStream.range(0, blocks).forEach(i -> scene.next(block[0], block[1]));
        return scene.sha256();
    }
}
