package org.tragus.protocols.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.testing.Drafts;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.testing.Probe;

class RigTest {
    private static final Calibration METER = new Calibration("booth", "card", "phones", "2026-01-01", 104, 100);
    private static final String TONE = Drafts.edit(
            Drafts.SMALL, "pink-noise, duration: 60 ms", "tone, frequency: 1 kHz, duration: 500 ms, ramp: 0 ms");

    private static Protocol read(String level) {
        ProtocolSource source = new ProtocolSource(
                "study.yaml", Drafts.edit(TONE, "-35 dBFS", level), Path.of(""), Map.of(), Path.of(""));
        return ProtocolReader.parse(source, Optional.of(new Rig(Optional.of(METER), 85 - 104, 105 - 104)));
    }

    @Test
    void aLevelInDbSplReachesEachEarByItsOwnReading() {
        Protocol protocol = read("70 dB SPL");
        Stereo heard = protocol.audio()
                .renderer(1)
                .render(protocol.blocks().get(0).preview().get(0).stimuli().of(Role.REFERENCE, 1), new RandomStream(1))
                .audio();
        assertThat(10 * Math.log10(Probe.energy(heard.left()) / 24_000) + 104).isCloseTo(70, within(1e-6));
        assertThat(10 * Math.log10(Probe.energy(heard.right()) / 24_000) + 100).isCloseTo(70, within(1e-6));
    }

    @Test
    void theCeilingHoldsWhicheverUnitTheProtocolUses() {
        assertThatThrownBy(() -> read("90 dB SPL")).hasMessageContainingAll("too high", "ceiling of 85 dB SPL");
        assertThatThrownBy(() -> read("-18 dBFS")).hasMessageContaining("ceiling of 85 dB SPL");
        assertThatThrownBy(() -> Drafts.parse(Drafts.edit(TONE, "-35 dBFS", "-14 dBFS")))
                .hasMessageContaining("ceiling of -15 dBFS");
    }

    @Test
    void aProtocolCannotSetACeiling() {
        assertThatThrownBy(() -> Drafts.parse(Drafts.edit(TONE, "audio:", "audio:\n  ceiling: 120 dB SPL")))
                .hasMessageContaining("no key \"ceiling\"");
    }

    @Test
    void aTrackedHeadIsCheckedForTheLoudestWayThatItCanTurn() {
        String ahead = Drafts.edit(
                Drafts.POINTING,
                "builtin:sphere",
                "builtin:kemar",
                "[30, 70]",
                "[0]",
                "sounds:",
                "audio: {level: -20 dBFS}\nsounds:");
        assertThat(Drafts.parse(Drafts.edit(ahead, "20 deg", "10 deg")).warnings())
                .isEmpty();
        assertThatThrownBy(() -> Drafts.parse(Drafts.edit(ahead, "{mute-beyond: 20 deg}", "true")))
                .hasMessageContaining("too high");
    }
}
