# Localization with ITDs scaled from head measurements (Gutierrez-Parera et al. 2022, section 4.1.2)
#
# Run it with --tracker PORT; without one the mouse turns the head. "tragus export localization" gives the answers.
format: 1
name: itd-scaling-validation
title: Where is the sound?

# Each of these can be changed for one session, as in --set hrtf=own.sofa
parameters:
  hrtf: builtin:kemar       # the subject's own responses; the paper used BRIRs throughout
  dummy-a: builtin:kemar    # the paper: Bruel & Kjaer 4100
  dummy-b: builtin:sphere   # the paper: Neumann KU100
  intertragus: 15 cm        # the subject's; best imported as attributes
  head-perimeter: 57.4 cm
  a-subjective: bk4100-subjective   # for other dummy heads, the numbers from "tragus hrtf model fit"
  a-objective: bk4100-objective
  b-subjective: ku100-subjective
  b-objective: ku100-objective
  headphones: none          # or the subject's measurements
  level: -35 dBFS
  guitar: string            # or a mono WAV file, as in --set guitar=guitar.wav
  voice: vowel              # likewise

audio:
  sample-rate: 44.1 kHz
  level: $level
  headphones: $headphones

sounds:
  string: {type: plucked-string, duration: 1.5 s, ramp: 2 ms}
  vowel: {type: sung-vowel, frequency: 262 Hz, duration: 1.5 s, ramp: 80 ms}
  noise: {type: pink-noise, duration: 1.5 s}

blocks:
  - name: training
    training: true      # stored, but left out of the results
    instructions: |
      A sound will repeat until you answer. Keep facing straight ahead: it falls silent when you turn away.

      Click on the circle where you hear it, then confirm. During this practice you will see where it was.
    conditions:
      azimuth: [0, 20, 40, 60, 75, 90]
    order: random
    mirror: true
    head-tracking: &ahead {mute-beyond: 10 deg}
    stimulus: {sound: noise, hrtf: $hrtf, azimuth: $azimuth}
    task: {type: pointing, pointer: dial, loop: 1 s, feedback: true}

  - name: validation
    instructions: Now the experiment itself. Click on the circle where you hear the sound, then confirm.
    conditions:
      head:
        dummy-a:
          hrtf: $dummy-a
          itds:
            original: {modify: none}
            subjective:
              modify: {itd-scale-for-head: {coefficients: $a-subjective, intertragus: $intertragus, head-perimeter: $head-perimeter}}
            objective:
              modify: {itd-scale-for-head: {coefficients: $a-objective, intertragus: $intertragus, head-perimeter: $head-perimeter}}
        dummy-b:
          hrtf: $dummy-b
          itds:
            original: {modify: none}
            subjective:
              modify: {itd-scale-for-head: {coefficients: $b-subjective, intertragus: $intertragus, head-perimeter: $head-perimeter}}
            objective:
              modify: {itd-scale-for-head: {coefficients: $b-objective, intertragus: $intertragus, head-perimeter: $head-perimeter}}
        own:
          hrtf: $hrtf
          itds:
            original: {modify: none}
      itd: $head.itds
      azimuth: [0, 20, 40, 60, 75, 90]
      sound: {guitar: $guitar, voice: $voice, noise: noise}
    order: random
    repeat: 2
    mirror: true        # each trial is put left or right at random
    head-tracking: *ahead
    stimulus:
      sound: $sound
      hrtf: $head.hrtf
      azimuth: $azimuth
      modify: $itd.modify
    task: {type: pointing, pointer: dial, loop: 1 s}
