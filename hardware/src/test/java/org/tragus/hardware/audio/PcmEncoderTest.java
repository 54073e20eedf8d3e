package org.tragus.hardware.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PcmEncoderTest {
    @ParameterizedTest
    @CsvSource({"4194304.6, 010040", "8388608, ffff7f", "-8388608, 000080", "0, 000000"})
    void twentyFourBitsAreTheNearestIntegerInRange(double steps, String hex) {
        byte[] bytes = new byte[4];
        assertThat(new PcmEncoder(24).put(steps / (1 << 23), bytes, 1)).isEqualTo(4);
        assertThat(HexFormat.of().formatHex(bytes, 1, 4)).isEqualTo(hex);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25, 0.5})
    void ditherCarriesWhatLiesBelowOneStepWithANoiseThatDoesNotDependOnIt(double steps) {
        PcmEncoder encoder = new PcmEncoder(16);
        ByteBuffer bytes = ByteBuffer.allocate(2).order(ByteOrder.LITTLE_ENDIAN);
        double[] errors = new double[100_000];
        for (int i = 0; i < errors.length; i++) {
            encoder.put(steps / 32_768, bytes.array(), 0);
            errors[i] = bytes.getShort(0) - steps;
        }
        assertThat(Arrays.stream(errors).average().orElseThrow()).isCloseTo(0, within(0.01));
        // Triangular dither gives an error power of a quarter step squared (Lipshitz, Wannamaker and Vanderkooy 1992).
        assertThat(Arrays.stream(errors).map(error -> error * error).average().orElseThrow())
                .isCloseTo(0.25, within(0.01));
    }
}
