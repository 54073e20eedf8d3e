# Just noticeable ITD change at six azimuths, by QUEST (Bomhardt 2017, section 5.4.2)
#
# The thesis found medians of 30 us at azimuth 330 and 80 us at 270.
format: 1
name: itd-jnd
title: Where did the sound move?

# Each of these can be changed for one session, as in --set hrtf=own.sofa
parameters:
  hrtf: builtin:kemar   # or the subject's own SOFA file
  headphones: none      # or measurements: the thesis inverted the mean + 2 SD of eight placements
  level: -35 dBFS

audio:
  sample-rate: 48 kHz
  level: $level
  headphones: $headphones

sounds:
  pulses: {type: pink-noise, duration: 300 ms, ramp: 10 ms, count: 3, gap: 100 ms}

blocks:
  - name: training
    training: true      # stored, but left out of the results
    instructions: |
      You will hear two sounds, both on your right.

      Did the second move toward the front, or further to the side? If you are not sure, guess.

      This is a practice round, and you will see whether each answer was right.
    stimulus: {sound: pulses, hrtf: $hrtf, azimuth: 315}
    target: &widened    # "&widened" names this part, and "*widened" below uses it again
      modify:
        - itd-widen: $delta
    # The target's ITD is made smaller or larger at random. The first answer is right when it is smaller.
    task:
      type: direction
      gap: 300 ms
      question: Which way did the second sound move?
      answers: [Front, Side]
      feedback: true
    procedure: &quest
      type: quest
      variable: delta
      scale: linear     # a normal prior, cut at zero
      start: 100 us
      prior-sd: 100 us
      min: 1 us
      max: 600 us
      slope: 3          # beta
      lapse: 0.1        # delta
      criterion: 0.75   # the thesis names none
      trials: 20
      estimate: last-value

  - name: jnd
    instructions: |
      Now the experiment itself: six rounds of the same task, each from another direction.

      You will no longer see whether an answer was right.
    conditions:
      azimuth: [270, 285, 300, 315, 330, 345]   # 270 is right, and 360 is ahead
    order: random
    stimulus: {sound: pulses, hrtf: $hrtf, azimuth: $azimuth}
    target: *widened
    task:
      type: direction
      gap: 300 ms
      question: Which way did the second sound move?
      answers: [Front, Side]
    procedure: *quest
