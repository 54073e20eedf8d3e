# Smallest inaudible limit on the range of levels over directions, by 3-AFC (Rasumow et al. 2014)
#
# The paper found ranges of 19 to 29 dB.
format: 1
name: spatial-range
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
  - name: pick
    instructions: |
      Each button on the next page plays two sounds, A and B.

      Play them all, as often as you like. Then choose the four in which A and B differ most.
    conditions:
      azimuth: [0, 15, 30, 45, 60, 75, 90, 105, 120, 135, 150, 165,
                180, 195, 210, 225, 240, 255, 270, 285, 300, 315, 330, 345]
    stimulus: {sound: bursts, hrtf: $hrtf, azimuth: $azimuth}
    target:
      modify:
        - spatial-range: 25 dB
    task: {type: selection, choose: 4, gap: 300 ms}

  - name: training
    training: true      # stored, but left out of the results
    instructions: |
      You will hear three sounds. Two are the same, and one is different.

      Which one is different? If you are not sure, guess. The first round is for practice.
    stimulus: {sound: bursts, hrtf: $hrtf, azimuth: 225}
    target: &modified   # "&modified" names this part, and "*modified" below uses it again
      modify:
        - spatial-range: $range
    task: &oddity {type: oddity, intervals: 3, gap: 300 ms, feedback: true}
    procedure: &staircase
      type: staircase
      variable: range
      harder: higher
      down: 1
      up: 1
      start: 20 dB
      step: 3 dB
      min-step: 1 dB
      min: 0 dB
      max: 80 dB
      reversals: 6      # counted once the step has been halved to min-step
      estimate: $estimate

  - name: spatial-range
    instructions: Now the experiment itself. The task stays the same, and you can rest between rounds.
    conditions:
      azimuth: $pick.azimuth   # the four that the subject chose
    order: random
    repeat: $repeat
    stimulus: {sound: bursts, hrtf: $hrtf, azimuth: $azimuth}
    target: *modified
    task: *oddity
    procedure: *staircase
