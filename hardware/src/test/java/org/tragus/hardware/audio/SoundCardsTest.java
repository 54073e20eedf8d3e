package org.tragus.hardware.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.tragus.hardware.FaultLog;
import org.tragus.hardware.testing.CapturedLog;

class SoundCardsTest {
    @RegisterExtension
    final CapturedLog log = new CapturedLog();

    @Test
    void eachRefusedFormatIsLoggedWithTheDriversReason() {
        Mixer busy = (Mixer) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Mixer.class},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "isLineSupported" -> true;
                    case "getMixerInfo" -> new Mixer.Info("card", "", "", "") {};
                    default -> throw new LineUnavailableException("in use");
                });

        assertThatThrownBy(() -> SoundCards.open(
                        busy, SourceDataLine.class, SourceDataLine::open, 48_000, 1024, new FaultLog("card")))
                .hasMessage("the sound device \"card\" cannot work at 48000 Hz: in use");
        assertThat(log.messages)
                .containsExactly(
                        "card: FORMAT_REFUSED: 24 bits at 48000 Hz: in use",
                        "card: FORMAT_REFUSED: 32 bits at 48000 Hz: in use",
                        "card: FORMAT_REFUSED: 16 bits at 48000 Hz: in use");
    }
}
