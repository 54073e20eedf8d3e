# Widest inaudible complex smoothing, by 3-AFC (Rasumow et al. 2014)
#
# The paper found widths of 1/5 to 1 octave.
format: 1
name: smoothing
title: Which sound is different?

# Each of these can be changed for one session, as in --set hrtf=own.sofa
parameters:
  hrtf: builtin:kemar   # or the subject's own SOFA file
  headphones: none      # or the subject's measurements, or a filter from "tragus headphones design"
  level: -35 dBFS       # the paper played 78 dB SPL from straight ahead
  repeat: 3             # the paper measured three to six runs
  estimate: median-of-reversals   # as the paper says; its software, PSYLAB, takes median-of-levels

audio:
  sample-rate: 44.1 kHz
  level: $level
  headphones: $headphones

sounds:
  bursts:
    type: white-noise
    band: [200 Hz, 18 kHz]
    band-edge: 50 Hz
    frozen: true
    duration: 150 ms
    ramp: 1 ms
    count: 3
    gap: 150 ms

blocks:
  - name: training
    training: true      # stored, but left out of the results
    instructions: |
      You will hear three sounds. Two are the same, and one is different.

      Which one is different? If you are not sure, guess. The first round is for practice.
    stimulus: {sound: bursts, hrtf: $hrtf, azimuth: 225}
    target: &modified   # "&modified" names this part, and "*modified" below uses it again
      modify:
        - linear-phase-above: 5 kHz
        - complex-smoothing: $bandwidth
    task: &oddity {type: oddity, intervals: 3, gap: 300 ms, feedback: true}
    procedure: &staircase
      type: staircase
      variable: bandwidth
      harder: lower
      down: 1
      up: 1
      start: 2/3 oct
      step: 1/3 oct
      min-step: 1/24 oct
      min: 0 oct
      max: 3 oct
      reversals: 6      # counted once the step has been halved to min-step
      estimate: $estimate

  - name: smoothing
    instructions: Now the experiment itself. The task stays the same, and you can rest between rounds.
    conditions:
      azimuth: [0, 90, 225, 315]
    order: random
    repeat: $repeat
    stimulus: {sound: bursts, hrtf: $hrtf, azimuth: $azimuth}
    target: *modified
    task: *oddity
    procedure: *staircase
