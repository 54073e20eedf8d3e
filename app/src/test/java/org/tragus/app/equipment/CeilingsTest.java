package org.tragus.app.equipment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Rig;

class CeilingsTest {
    private static final Ceilings DEFAULTS = new Ceilings(85, 105, -15, -1);
    private static final Calibration LOUD = profile("loud", "card", 120);
    private static final Calibration QUIET = profile("quiet", "card", 85);
    private static final Calibration ELSEWHERE = profile("elsewhere", "other card", 80);

    static Calibration profile(String name, String device, double dbSpl) {
        return new Calibration(name, device, "phones", "2026-01-01T00:00:00Z", dbSpl, dbSpl - 1);
    }

    private static Rig onCard(Optional<Calibration> chosen, Calibration... profiles) {
        return DEFAULTS.strictest(chosen, Optional.of("card"), List.of(profiles));
    }

    @Test
    void choosingNoCalibrationKeepsTheDevicesCeiling() {
        Rig rig = onCard(Optional.empty(), LOUD);
        assertThat(rig.levelDbfs()).isEqualTo(85 - 120);
        assertThat(rig.peakDbfs()).isEqualTo(105 - 120);
        assertThat(rig.inWords(rig.levelDbfs())).contains("-35 dBFS", "\"loud\"");
    }

    @Test
    void anotherDevicesProfileDoesNotRaiseTheCeiling() {
        assertThat(onCard(Optional.of(ELSEWHERE), LOUD, ELSEWHERE).levelDbfs()).isEqualTo(-35);
        assertThat(onCard(Optional.of(ELSEWHERE), ELSEWHERE).levelDbfs()).isEqualTo(-15);
    }

    @Test
    void aDevicesOnlyProfileMayAllowMoreThanTheUncalibratedCeiling() {
        assertThat(onCard(Optional.of(QUIET), QUIET, profile("loud", "other card", 120))
                        .levelDbfs())
                .isEqualTo(0);
    }

    @Test
    void aDeviceWithNoProfileIsHeldToThoseOfTheOthers() {
        assertThat(DEFAULTS.strictest(Optional.empty(), Optional.of("default"), List.of(LOUD))
                        .levelDbfs())
                .isEqualTo(-35);
    }

    @Property(seed = "13", tries = 300)
    void noChoiceLetsADevicePassTheCeilingByAnyOfItsProfiles(
            @ForAll @Size(max = 5) List<@IntRange(min = 60, max = 140) Integer> sensitivities,
            @ForAll @IntRange(min = 0, max = 5) int choice) {
        List<Calibration> profiles = sensitivities.stream()
                .map(dbSpl -> profile("p" + dbSpl, dbSpl % 2 == 0 ? "card" : "other card", dbSpl))
                .toList();
        Rig rig = DEFAULTS.strictest(profiles.stream().skip(choice).findFirst(), Optional.of("card"), profiles);
        for (Calibration profile :
                profiles.stream().filter(known -> known.device().equals("card")).toList()) {
            assertThat(rig.levelDbfs() + profile.leftDbSpl()).isLessThanOrEqualTo(85);
            assertThat(rig.peakDbfs() + profile.leftDbSpl()).isLessThanOrEqualTo(105);
        }
    }
}
