package org.tragus.stimuli.sofa;

import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.HdfFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.MeasuredHrtf;

class SofaWriterTest {
    /** The attributes with the flag m in the tables of SimpleFreeFieldHRIR 1.0 and SimpleHeadphoneIR 1.0. */
    private static final String[] MANDATORY = ("Conventions Version SOFAConventions SOFAConventionsVersion APIName"
                    + " APIVersion AuthorContact DataType License Organization RoomType DateCreated DateModified Title"
                    + " DatabaseName ListenerShortName")
            .split(" ");

    /** An impulse, and an echo of this size in the last tap. */
    private static Hrir response(int taps, double echo) {
        double[] ear = new double[taps];
        ear[0] = 1;
        ear[taps - 1] = echo;
        return Hrir.of(new Stereo(ear, ear, 48_000));
    }

    private static Map<String, String> written(Hrir response, Map<String, String> description) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SofaWriter.hrtf(new MeasuredHrtf("", List.of(Direction.AHEAD), List.of(response)), description, "", out);
        return attributes(out);
    }

    private static Map<String, String> attributes(ByteArrayOutputStream out) {
        Map<String, String> found = new TreeMap<>();
        try (HdfFile file = HdfFile.fromBytes(out.toByteArray())) {
            file.getAttributes().forEach((name, value) -> found.put(name, String.valueOf(value.getData())));
        }
        return found;
    }

    @Test
    void anHrtfHasEveryMandatoryAttribute() throws IOException {
        assertThat(written(response(256, 0.1), Map.of())).containsKeys(MANDATORY);
    }

    @Test
    void aShortResponseIsFreeField() throws IOException {
        assertThat(written(response(256, 0.1), Map.of())).containsEntry("RoomType", "free field");
    }

    @Test
    void theReadersOwnNotesAreNoAttributes() throws IOException {
        assertThat(written(response(256, 0.1), Map.of("Distances", "1 m; 2 m"))).doesNotContainKey("Distances");
    }

    @Test
    void headphonesHaveEveryMandatoryAttribute() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        SofaWriter.headphones(List.of(response(64, 0)), "", out);
        assertThat(attributes(out)).containsKeys(MANDATORY).containsKeys("ReceiverDescription", "EmitterDescription");
    }

    @Test
    void aRoomsEchoOverrulesTheLabelFreeField() throws IOException {
        assertThat(written(response(2000, 0.1), Map.of("RoomType", "free field")))
                .containsEntry("RoomType", "reverberant")
                .containsKey("RoomDescription");
    }

    @Test
    void aSourcesRoomIsPassedOn() throws IOException {
        assertThat(written(response(64, 0), Map.of("RoomType", "shoebox", "RoomDescription", "Studio 2")))
                .containsEntry("RoomType", "reverberant")
                .containsEntry("RoomDescription", "Studio 2");
    }

    @Test
    void aLongMeasurementWithoutALabelIsARooms() throws IOException {
        assertThat(written(response(9600, 0), Map.of())).containsEntry("RoomType", "reverberant");
    }
}
