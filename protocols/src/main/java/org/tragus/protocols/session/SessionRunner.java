package org.tragus.protocols.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.Wording;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Sequence;

/** Takes a listener through a session, from wherever its journal ends. Each answer is stored before the next sound. */
public final class SessionRunner {
    private final Protocol protocol;
    private final long seed;
    private final Session session;
    private final Renderer renderer;
    private final Journal journal;
    private final Consumer<String> warnings;
    private int omissionsReported;

    /** Goes through the stored trials again, and refuses the session if they do not come out as they were stored. */
    public SessionRunner(Protocol protocol, long seed, int enrolment, Journal journal, Consumer<String> warnings) {
        this.protocol = protocol;
        this.seed = seed;
        this.journal = journal;
        this.warnings = warnings;
        session = new Session(protocol, seed, enrolment);
        renderer = protocol.audio().renderer(seed);
        List<Journal.Stored> stored = journal.trials();
        for (Journal.Stored before : stored) {
            replay(before, session.answered() + 1 == stored.size());
        }
        omissionsReported = session.omissions().size();
    }

    /** Returns when the session is finished; throws {@link SessionStopped} if the listener leaves first. */
    public void run(Player player, Listener listener) {
        try {
            if (session.next().isPresent()) {
                checkEars(player, listener);
            }
            Optional<Block> previous = Optional.empty();
            boolean betweenRuns = false;
            while (next().isPresent()) {
                Trial trial = session.next().orElseThrow();
                introduce(trial.run().block(), previous, betweenRuns, listener);
                ask(trial, player, listener);
                previous = Optional.of(trial.run().block());
                betweenRuns = session.betweenRuns();
            }
            journal.finish();
        } catch (SessionStopped e) {
            journal.note("stopped", String.valueOf(e.getMessage()));
            throw e;
        }
    }

    public int answered() {
        return session.answered();
    }

    private void replay(Journal.Stored stored, boolean last) {
        Optional<Trial> trial = session.next();
        boolean same = trial.isPresent()
                && (!(trial.get() instanceof Trial.Choice choice)
                        || stored.value().equals(OptionalDouble.of(choice.value())))
                && session.answer(stored.response()).correct().equals(stored.correct());
        BadInputException.require(
                same,
                "the stored trials do not follow from this protocol in this version of Tragus; start again with --new-session");
        if (last && !hash(trial.orElseThrow()).equals(stored.audioSha256())) {
            warn("this version of Tragus renders other samples for trial " + session.answered() + " than were played");
        }
    }

    private Optional<Trial> next() {
        Optional<Trial> trial = session.next();
        List<String> omissions = session.omissions();
        omissions.subList(omissionsReported, omissions.size()).forEach(this::warn);
        omissionsReported = omissions.size();
        return trial;
    }

    private void warn(String warning) {
        journal.note("warning", warning);
        warnings.accept(warning);
    }

    private void checkEars(Player player, Listener listener) {
        listener.earCheck().ifPresent(answers -> {
            RandomStream random = RandomStream.of(seed, "ear check", session.answered());
            int attempts = EarCheck.run(protocol, listener, answers, player, random, session.progress());
            journal.note("headphone-check", "passed at attempt " + attempts);
        });
    }

    private void introduce(Block block, Optional<Block> previous, boolean betweenRuns, Listener listener) {
        String ready = protocol.wording().of(Wording.Phrase.READY);
        if (previous.filter(before -> before.name().equals(block.name())).isEmpty()) {
            previous.ifPresent(before -> before.breakSeconds()
                    .ifPresent(seconds -> listener.read(protocol.wording().of(Wording.Phrase.BREAK), seconds)));
            listener.read(block.instructions().orElse(ready), 0);
        } else if (betweenRuns && block.expectedTrials() > block.runs()) {
            listener.read(ready, 0);
        }
    }

    private void ask(Trial trial, Player player, Listener listener) {
        if (trial instanceof Trial.Choice choice) {
            Sequence sound = render(choice.clip());
            String hash = sound.audio().sha256();
            listener.announce(choice.task().prompt(), session.progress());
            play(sound, player, listener);
            Outcome outcome = store(trial, listener.choose(choice, sound), hash);
            if (choice.task().feedback()) {
                listener.feedback(outcome.correct().orElseThrow());
            }
        } else if (trial instanceof Trial.Selection selection) {
            String hash = hash(selection);
            store(
                    trial,
                    listener.select(
                            selection, option -> play(render(selection.clips().get(option)), player, listener)),
                    hash);
        }
    }

    private Outcome store(Trial trial, Answer answer, String hash) {
        Outcome outcome = session.answer(answer.response());
        journal.record(new Journal.Entry(trial, answer, outcome, hash, Instant.now()));
        return outcome;
    }

    private static void play(Sequence sound, Player player, Listener listener) {
        player.play(sound.audio(), frame -> listener.hearing(sound.intervalAt(frame)));
    }

    private Sequence render(Trial.Clip clip) {
        Sequence sound = clip.render(renderer);
        double peak = sound.audio().peak();
        BadInputException.require(
                peak <= 1,
                "trial {} would clip by {} dB, so it was not played; lower the level",
                session.answered() + 1,
                Decibels.ofAmplitude(peak));
        return sound;
    }

    /** The hash of a trial's one sound, or the hash of its sounds' hashes. */
    private String hash(Trial trial) {
        List<String> hashes = trial.clips().stream()
                .map(clip -> render(clip).audio().sha256())
                .toList();
        return hashes.size() == 1
                ? hashes.get(0)
                : Sha256.of(String.join("", hashes).getBytes(UTF_8));
    }
}
