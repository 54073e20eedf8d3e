# Localization with scaled ITDs, head-tracked (Gutierrez-Parera et al. 2022, section 2.1.5)
#
# Run it with --tracker PORT; without one the mouse turns the head. "tragus export localization" gives the answers.
format: 1
name: itd-scaling
title: Where is the sound?

# Each of these can be changed for one session, as in --set hrtf=own.sofa
parameters:
  hrtf: builtin:kemar       # the subject's own responses; the paper used BRIRs throughout
  dummy-a: builtin:kemar    # the paper: Bruel & Kjaer 4100
  dummy-b: builtin:sphere   # the paper: Neumann KU100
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

  - name: scaling
    instructions: Now the experiment itself. Click on the circle where you hear the sound, then confirm.
    conditions:
      head:
        dummy-a: {hrtf: $dummy-a, scales: &wide [0.85, 0.88, 0.91, 0.94, 0.97, 1, 1.03, 1.06, 1.09, 1.12, 1.15]}
        dummy-b: {hrtf: $dummy-b, scales: *wide}
        own: {hrtf: $hrtf, scales: [0.94, 0.97, 1, 1.03, 1.06]}
      scale: $head.scales
      azimuth: [0, 20, 40, 60, 75, 90]
      sound: {guitar: $guitar, voice: $voice, noise: noise}
    order: random
    sittings: 4
    mirror: true        # each trial is put left or right at random
    head-tracking: *ahead
    stimulus:
      sound: $sound
      hrtf: $head.hrtf
      azimuth: $azimuth
      modify:
        - itd-scale: $scale
    task: {type: pointing, pointer: dial, loop: 1 s}
