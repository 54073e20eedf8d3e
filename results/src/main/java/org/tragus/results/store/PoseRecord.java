package org.tragus.results.store;

import org.tragus.stimuli.render.live.PoseChange;

/** A stored pose, which held from its block of 128 frames until the next one's. */
public record PoseRecord(TrialRecord trial, int play, PoseChange change, double seconds) {}
