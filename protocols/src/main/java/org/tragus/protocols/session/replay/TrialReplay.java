package org.tragus.protocols.session.replay;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.session.playback.Played;
import org.tragus.protocols.session.playback.TrialSounds;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.protocols.task.Response;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.render.live.BlockSource;
import org.tragus.stimuli.render.live.BufferSource;
import org.tragus.stimuli.render.live.PoseChange;
import org.tragus.stimuli.render.live.TrackedPlayback;
import org.tragus.stimuli.soundfile.WavWriter;

/**
 * The sound of one stored trial.
 *
 * @param response empty if the trial was spoilt
 * @param plays empty without head tracking
 */
public record TrialReplay(
        Trial trial,
        Optional<Response> response,
        List<Played.TrackedPlay> plays,
        String storedSha256,
        TrialSounds sounds) {
    /** One of a trial's sounds, with its length. */
    public record Take(Supplier<BlockSource> source, long frames) {}

    /** Whether the trial renders to the samples whose hash was stored. */
    public boolean matches() {
        List<String> hashes = TrialSounds.isHeadTracked(trial)
                ? plays.stream().map(this::sha256).toList()
                : recordedClips().map(Stereo::sha256).toList();
        return TrialSounds.combinedHash(hashes).equals(storedSha256);
    }

    /** Each play of a head-tracked trial; otherwise each of the trial's recorded clips, once. */
    public List<Take> takes() {
        if (TrialSounds.isHeadTracked(trial)) {
            return plays.stream()
                    .map(play -> new Take(() -> tracked(play), (long) play.blocks() * BlockSource.FRAMES))
                    .toList();
        }
        return recordedClips()
                .map(audio -> new Take(() -> new BufferSource(audio, OptionalInt.empty()), audio.frames()))
                .toList();
    }

    /** Writes the takes one after another, as 32-bit float WAV. */
    public void write(OutputStream out) throws IOException {
        List<Take> takes = takes();
        BadInputException.require(
                takes.stream().anyMatch(take -> take.frames() > 0), "no sound was played in trial {}", trial.number());
        WavWriter writer = new WavWriter(takes.stream().mapToLong(Take::frames).sum(), sounds.sampleRateHz(), "", out);
        double[][] block = new double[2][BlockSource.FRAMES];
        for (Take take : takes) {
            BlockSource source = take.source().get();
            for (long frame = 0; frame < take.frames(); frame++) {
                int inBlock = (int) (frame % BlockSource.FRAMES);
                if (inBlock == 0) {
                    source.next(block[0], block[1]);
                }
                writer.put((float) block[0][inBlock], (float) block[1][inBlock]);
            }
        }
    }

    private Stream<Stereo> recordedClips() {
        return trial.recordedClips(response).stream()
                .map(clip -> sounds.render(trial.clips().get(clip)).audio());
    }

    private TrackedPlayback tracked(Played.TrackedPlay play) {
        return sounds.tracked(trial, play.clip(), PoseChange.replay(play.poses()));
    }

    private String sha256(Played.TrackedPlay play) {
        TrackedPlayback playback = tracked(play);
        double[][] block = new double[2][BlockSource.FRAMES];
        IntStream.range(0, play.blocks()).forEach(i -> playback.next(block[0], block[1]));
        return playback.sha256();
    }
}
