package org.tragus.protocols.task;

import java.util.Optional;
import java.util.Set;

/**
 * What the subject does in a block. The rest of the program knows a task only through these parts.
 *
 * @param name the task's type, as a protocol writes it
 * @param summary what the subject does in one run, in a few words; the plan shows it if the block has no procedure
 * @param scorer present if responses are right or wrong, which lets a procedure drive the task
 * @param answerSeconds the time that one answer is expected to take, with the pause after it
 */
public record Task(
        String name,
        String summary,
        Prompt prompt,
        Paradigm paradigm,
        ResponseFormat<?> responseFormat,
        Optional<Scorer> scorer,
        double answerSeconds,
        Set<Task.Feature> features) {
    /** What a task may ask of the session. */
    public enum Feature {
        /** The subject is shown whether a scored response was right, or else where the sound was. */
        FEEDBACK,
        /** The subject answers by turning the head, so the tracker must be centred. */
        HEAD_POINTING
    }

    public boolean has(Feature feature) {
        return features.contains(feature);
    }

    public Playback playback() {
        return paradigm.playback();
    }

    public double gapSeconds() {
        return playback().gapSeconds();
    }

    public boolean isSilent() {
        return playback().mode() == Playback.Mode.SILENT;
    }

    /** Whether the block has a target beside its stimulus. */
    public boolean hasTarget() {
        return paradigm.stimulusUse().target();
    }

    public boolean usesBothSigns() {
        return paradigm.stimulusUse().bothSigns();
    }

    public RunDesign runDesign() {
        return paradigm.runDesign();
    }

    /** The expected length of a trial in a run of this many conditions, with the answer and the pause after it. */
    public double trialSeconds(int conditions, double soundSeconds) {
        return paradigm.trialSeconds(conditions, soundSeconds, answerSeconds);
    }

    /** What results show in place of a procedure, for a task whose course is up to the subject. */
    public Optional<String> procedureSummary() {
        return Optional.of(summary).filter(text -> isSilent() || playback().isSwitched());
    }
}
