/**
 * What the readers and writers of all HRTF formats share. It screens the measurements of a file, picks those that the
 * user selected, and collects the warnings; for writing, it lays the responses out in one array.
 */
@NullMarked
package org.tragus.stimuli.hrtf.measurement;

import org.jspecify.annotations.NullMarked;
