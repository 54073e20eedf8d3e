# Front-back confusions with individual, mirrored and estimated HRTFs (Bomhardt 2017, section 7.5.3)
#
# "tragus export confusions" gives the rates for each direction and group.
format: 1
name: front-back
title: In front or behind?

# Each of these can be changed for one session, as in --set hrtf=own.sofa
parameters:
  hrtf: builtin:kemar            # or the subject's own SOFA file
  training-hrtf: builtin:kemar   # the thesis trained on another person's HRTF
  headphones: none               # or the subject's measurements
  level: -35 dBFS
  model: none                    # from "tragus hrtf train"; with it, three more blocks run
  measures: none                 # filled in from the subject's attributes

audio:
  sample-rate: 44.1 kHz
  level: $level
  headphones: $headphones

sounds:
  pulses: {type: pink-noise, duration: 150 ms, ramp: 10 ms, count: 3, gap: 150 ms}

block-order: latin-square
blocks:
  - name: training
    training: true      # stored, but left out of the results
    instructions: |
      You will hear three short pulses of noise on your right. Are they in front of you or behind you?

      If they are inside your head, or you cannot tell, choose Confusion. First comes some practice.
    conditions:
      azimuth:          # each level is named for its angle; negative is to the right
        -20: {angle: -20, side: Front, group: front}
        -50: {angle: -50, side: Front, group: side}
        -150: {angle: -150, side: Rear, group: back}
    order: random
    repeat: 2
    stimulus: {sound: pulses, hrtf: $training-hrtf, azimuth: $azimuth.angle}
    task:
      type: category
      answers: [Front, Rear, Confusion]
      correct: $azimuth.side
      group: $azimuth.group
      feedback: true

  - name: individual
    instructions: &again The task stays the same, but you will not see whether an answer was right.
    conditions: &directions   # "&directions" names this part, and "*directions" below uses it again
      azimuth:
        -10: {angle: -10, side: Front, group: front}
        -30: {angle: -30, side: Front, group: front}
        -60: {angle: -60, side: Front, group: side}
        -70: {angle: -70, side: Front, group: side}
        -135: {angle: -135, side: Rear, group: back}
        -165: {angle: -165, side: Rear, group: back}
    order: random
    repeat: 5
    break: 30 s
    stimulus: {sound: pulses, hrtf: $hrtf, azimuth: $azimuth.angle}
    task: &task
      type: category
      answers: [Front, Rear, Confusion]
      correct: $azimuth.side
      group: $azimuth.group

  - name: mirrored
    instructions: *again
    conditions: *directions
    order: random
    repeat: 5
    break: 30 s
    stimulus: {sound: pulses, hrtf: $hrtf, azimuth: $azimuth.angle, modify: [symmetric: left]}
    task: *task

  - name: rebuilt
    only-if: model
    instructions: *again
    conditions: *directions
    order: random
    repeat: 5
    break: 30 s
    stimulus:
      sound: pulses
      hrtf: $hrtf
      azimuth: $azimuth.angle
      modify:
        - pca: {model: $model, components: 15}
    task: *task

  - name: estimated-within
    only-if: model
    instructions: *again
    conditions: *directions
    order: random
    repeat: 5
    break: 30 s
    stimulus:
      sound: pulses
      hrtf: $hrtf
      azimuth: $azimuth.angle
      modify:
        - individualize: {model: $model, measures: $measures, method: regression, include-subject: true}
    task: *task

  - name: estimated-without
    only-if: model
    instructions: *again
    conditions: *directions
    order: random
    repeat: 5
    break: 30 s
    stimulus:
      sound: pulses
      hrtf: $hrtf
      azimuth: $azimuth.angle
      modify:
        - individualize: {model: $model, measures: $measures, method: regression}
    task: *task
