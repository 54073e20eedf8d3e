package org.tragus.protocols.session.trial;

import org.tragus.protocols.task.Task;

/**
 * What the subject's display is told of the next trial. It holds no stimulus, level or value, so it cannot show one.
 *
 * @param clips the number of the trial's clips
 * @param progress the share of the session that is done, from 0 to 1
 */
public record Question(Task task, int clips, int firstClip, boolean usesHead, double progress) {}
