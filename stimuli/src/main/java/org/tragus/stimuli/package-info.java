/**
 * Turns numbers into samples. The module has two halves.
 *
 * <p>What a trial plays: a waveform from {@code sound} passes through an HRTF from {@code hrtf}, which {@code modify}
 * may change, and through a filter from {@code headphone}; {@code render} sets its level and produces the samples.
 * These rest on {@code dsp} and {@code geometry}, and on the file readers in {@code sofa}, {@code soundfile} and {@code
 * input}.
 *
 * <p>The toolbox: {@code toolbox} measures, compares, individualizes and tunes HRTFs, mostly before or after an
 * experiment. The model in {@code auditory} measures the cues in what was rendered.
 */
@NullMarked
package org.tragus.stimuli;

import org.jspecify.annotations.NullMarked;
