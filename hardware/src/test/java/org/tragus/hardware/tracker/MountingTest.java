package org.tragus.hardware.tracker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tragus.stimuli.geometry.Rotation;

class MountingTest {
    /** A sensor at a random angle on the head, in a room with a random north. It maps the head's pose to its reading. */
    private static UnaryOperator<Rotation> sensor(long seed) {
        Random random = new Random(seed);
        Rotation onHead = new Rotation(
                        random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .unit();
        Rotation room = Rotation.of(360 * random.nextDouble(), 0, 0);
        return head -> room.times(head).times(onHead);
    }

    @Property(tries = 50, seed = "2")
    void centringGivesTheHeadsYawForAnyMounting(@ForAll long seed) {
        UnaryOperator<Rotation> sensor = sensor(seed);
        Mounting centred = Mounting.assumed(sensor.apply(Rotation.NONE));
        assertThat(centred.pose(sensor.apply(Rotation.of(35, 0, 0))).yawDeg()).isCloseTo(35, within(1e-6));
    }

    @Property(tries = 50, seed = "2")
    void aTurnIsNotTakenForANod(@ForAll long seed) {
        UnaryOperator<Rotation> sensor = sensor(seed);
        assertThat(Mounting.assumed(sensor.apply(Rotation.NONE)).nodded(sensor.apply(Rotation.of(30, -5, 0))))
                .isEmpty();
    }

    @Property(tries = 50, seed = "2")
    void aNodGivesAllThreeAnglesForAnyMounting(@ForAll long seed) {
        UnaryOperator<Rotation> sensor = sensor(seed);
        Rotation pose = Mounting.assumed(sensor.apply(Rotation.NONE))
                .nodded(sensor.apply(Rotation.of(0, -30, 0)))
                .orElseThrow()
                .pose(sensor.apply(Rotation.of(50, 20, -10)));
        assertThat(new double[] {pose.yawDeg(), pose.pitchDeg(), pose.rollDeg()})
                .containsExactly(new double[] {50, 20, -10}, within(1e-6));
    }
}
