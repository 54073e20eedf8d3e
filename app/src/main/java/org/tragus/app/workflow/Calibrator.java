package org.tragus.app.workflow;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.tragus.app.equipment.AudioOutputs;
import org.tragus.app.equipment.MachineSettings;
import org.tragus.app.equipment.Messages;
import org.tragus.hardware.audio.AudioOutput;
import org.tragus.hardware.audio.DropoutException;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Rig;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.render.live.BufferSource;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.sound.Tone;

/** Plays the calibration tone to one ear at a time, and turns the meter's readings into a profile. */
public final class Calibrator implements AutoCloseable {
    private static final double TONE_HZ = 1000;
    public static final double DEFAULT_LEVEL_DBFS = -30;
    private static final int RATE_HZ = 48_000;
    private static final double MAX_EAR_DIFFERENCE_DB = 3;

    /** The crest factor of a sine, 20 log10(sqrt 2), rounded up. */
    private static final double SINE_CREST_DB = 3.02;

    private final MachineSettings settings;
    private final double levelDbfs;
    private final Messages messages;
    private final AudioOutput output;

    /**
     * Opens the sound device. Only the ceilings in dBFS apply, since an old calibration may be the thing that is wrong.
     * The caller must first ask the {@link #confirmationQuestion}, if there is one.
     */
    public Calibrator(MachineSettings settings, String device, double levelDbfs, Messages messages) {
        this.settings = settings;
        this.levelDbfs = levelDbfs;
        this.messages = messages;
        output = AudioOutputs.open(
                device,
                RATE_HZ,
                AudioOutputs.safeBufferFrames(RATE_HZ),
                requireBelowDbfsCeiling(settings, levelDbfs),
                messages);
    }

    /** Returns the question that the user must confirm if the tone exceeds the device's strictest ceiling. */
    public static Optional<String> confirmationQuestion(MachineSettings settings, String device, double levelDbfs) {
        requireBelowDbfsCeiling(settings, levelDbfs);
        Rig known = settings.rigFor(Optional.empty(), Optional.of(device));
        double excessDb = Math.max(levelDbfs - known.levelDbfs(), levelDbfs + SINE_CREST_DB - known.peakDbfs());
        return excessDb <= 0
                ? Optional.empty()
                : Optional.of(Numbers.fill(
                        "The tone, at {} dBFS, is {} dB above the ceiling of {}. It could harm someone who wears the headphones. Play it into the coupler all the same?",
                        levelDbfs,
                        excessDb,
                        known.inWords(known.levelDbfs())));
    }

    private static Rig requireBelowDbfsCeiling(MachineSettings settings, double levelDbfs) {
        Rig rig = settings.ceilings().forCalibration(Optional.empty());
        BadInputException.require(
                levelDbfs < rig.levelDbfs() && levelDbfs + SINE_CREST_DB < rig.peakDbfs(),
                "--level must lie below this machine's ceiling of {}",
                rig.inWords(rig.levelDbfs()));
        return rig;
    }

    /** Parses a meter's reading in dB SPL. It is empty unless the text is a number from 20 to 140. */
    public static OptionalDouble parseReading(String typed) {
        String text = typed.strip().replace(',', '.').replaceAll("(?i)\\s*dB.*", "");
        return text.matches("\\d{2,3}(\\.\\d+)?")
                ? DoubleStream.of(Double.parseDouble(text))
                        .filter(level -> level >= 20 && level <= 140)
                        .findFirst()
                : OptionalDouble.empty();
    }

    /** Plays the tone for at least half a second, and then until {@code keepPlaying} returns false or throws. */
    public void play(boolean left, BooleanSupplier keepPlaying) {
        double[] tone = Samples.scaled(
                new Sound(new Tone(TONE_HZ, 20), 0.05, 1, 0).samples(RATE_HZ, new RandomStream(0)),
                Math.sqrt(2) * Decibels.toAmplitude(levelDbfs));
        double[] silence = new double[tone.length];
        Stereo oneEar = left ? new Stereo(tone, silence, RATE_HZ) : new Stereo(silence, tone, RATE_HZ);
        try {
            output.play(
                    new BufferSource(oneEar, OptionalInt.of(tone.length))::next,
                    frame -> frame < RATE_HZ / 2 || keepPlaying.getAsBoolean());
        } catch (DropoutException e) {
            if (keepPlaying.getAsBoolean()) {
                throw e;
            }
            messages.warn(e.getMessage() + "; calibrate again if the meter's reading was not steady");
        }
    }

    /** Saves a profile from the meter's readings, which are in dB SPL. */
    public void save(String name, String headphones, double leftReading, double rightReading) {
        Calibration calibration = new Calibration(
                name,
                output.deviceName(),
                headphones,
                Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                leftReading - levelDbfs,
                rightReading - levelDbfs);
        settings.calibrations().all().stream()
                .filter(known -> known.date().compareTo(calibration.date()) > 0)
                .findFirst()
                .ifPresent(known -> messages.warn(Numbers.fill(
                        "the calibration \"{}\" is dated {}, which is later than this computer's clock; check the clock. The new one counts as the latest all the same",
                        known.name(),
                        known.date())));
        messages.say(Numbers.fill(
                "Saved {}: 0 dBFS would give {} dB SPL on the left and {} on the right.",
                settings.calibrations().save(calibration),
                calibration.leftDbSpl(),
                calibration.rightDbSpl()));
        if (Math.abs(leftReading - rightReading) > MAX_EAR_DIFFERENCE_DB) {
            messages.warn(Numbers.fill(
                    "the ears differ by {} dB; check the seal on the coupler", Math.abs(leftReading - rightReading)));
        }
        Rig rig = settings.rigFor(Optional.of(calibration), Optional.empty());
        if (rig.ceilingSource().isPresent()) {
            messages.warn(Numbers.fill(
                    "under the new calibration the ceiling is {}; if that setup is no longer used, retire its calibration",
                    rig.inWords(rig.levelDbfs())));
        }
    }

    @Override
    public void close() {
        output.close();
    }
}
