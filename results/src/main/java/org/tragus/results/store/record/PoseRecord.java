package org.tragus.results.store.record;

import org.tragus.stimuli.render.live.PoseChange;

/** A stored head pose. It held from its audio block, {@code seconds} after the play began, until the next pose's. */
public record PoseRecord(TrialRecord trial, int play, PoseChange change, double seconds) {}
