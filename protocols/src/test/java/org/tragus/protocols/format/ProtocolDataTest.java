package org.tragus.protocols.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.testing.Drafts;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.interaural.ItdOffset;
import org.tragus.stimuli.render.Stimulus;

/** A protocol is parsed once, and a trial only evaluates it. */
class ProtocolDataTest {
    private static final String VARIED = """
            format: 1
            name: varied
            audio: {level: -60 dBFS, sample-rate: 16 kHz}
            blocks:
              - name: a
                stimulus: {sound: {type: click}, hrtf: builtin:sphere, azimuth: 30}
                target: {TARGET}
                task: {type: oddity}
                procedure: {type: constant-stimuli, variable: x, values: [VALUES], trials-per-value: 1}
            """;

    private static Condition varied(String target, String values) {
        return Drafts.parse(Drafts.edit(VARIED, "TARGET", target, "VALUES", values))
                .blocks()
                .get(0)
                .preview()
                .get(0);
    }

    /** The classes of the text and of its reader that can be reached from an object, through fields and lambdas. */
    private static Set<Class<?>> readerClassesIn(Object root) throws IllegalAccessException {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Class<?>> found = new HashSet<>();
        List<Object> pending = new ArrayList<>(List.of(root));
        while (!pending.isEmpty()) {
            Object next = pending.remove(pending.size() - 1);
            if (next == null || !seen.add(next)) {
                continue;
            }
            if (next instanceof YamlNode || next instanceof Scope || next instanceof Section) {
                found.add(next.getClass());
            } else if (next instanceof Collection<?> items) {
                pending.addAll(items);
            } else if (next instanceof Map<?, ?> map) {
                pending.addAll(map.keySet());
                pending.addAll(map.values());
            } else if (next instanceof Optional<?> optional) {
                optional.ifPresent(pending::add);
            } else if (next.getClass().getName().startsWith("org.tragus.")) {
                for (Field field : next.getClass().getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())) {
                        field.setAccessible(true);
                        pending.add(field.get(next));
                    }
                }
            }
        }
        return found;
    }

    @ParameterizedTest
    @ValueSource(strings = {Drafts.SMALL, Drafts.POINTING})
    void aProtocolWhoseBlocksAreIndependentHoldsNoYaml(String text) throws IllegalAccessException {
        assertThat(readerClassesIn(Drafts.parse(text))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {Drafts.CHAINED, Drafts.JUDGED})
    void theConditionsOfADependentBlockHoldNoYaml(String text) throws IllegalAccessException {
        assertThat(readerClassesIn(
                        Drafts.parse(text).blocks().stream().map(Block::preview).toList()))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            azimuth: $x | 10, 50 | 20.1 | 20.1
            gain: $x | -9 dB, 0 dB | -0.3 | -0.3 dB
            sound: {type: tone, frequency: 1 kHz, duration: $x} | 20 ms, 30 ms | 23.3 | 23.3 ms
            sound: {type: white-noise, duration: 20 ms, band: [$x, 5 kHz]} | 1 kHz, 2 kHz | 1.1 | 1.1 kHz
            modify: [truncate: {length: $x}, swap-ears: false] | 2 ms, 3 ms | 2.7 | 2.7 ms
            modify: [itd-offset: $x] | 0 us, 9 us | -0.0 | 0 us
            modify: [itd-model: {model: woodworth, radius: $x}] | 8 cm, 9 cm | 8.3 | 8.3 cm
            """)
    void theVariableGivesWhatItsValueGivesWhenWrittenOut(String target, String values, double value, String written)
            throws IllegalAccessException {
        Condition condition = varied(target, values);
        String fixed =
                Drafts.edit(VARIED.substring(0, VARIED.indexOf("    procedure")), "TARGET", target, "$x", written);
        Stimulus expected =
                Drafts.parse(fixed).blocks().get(0).preview().get(0).stimuli().of(Role.TARGET, 0);
        Stimulus evaluated = condition.stimuli().of(Role.TARGET, value);

        assertThat(readerClassesIn(condition)).isEmpty();
        assertThat(evaluated)
                .extracting(Stimulus::sound, Stimulus::direction, Stimulus::gainDb)
                .containsExactly(expected.sound(), expected.direction(), expected.gainDb());
        assertThat(evaluated.modifiedHrtf().at(evaluated.direction()).left())
                .usingRecursiveComparison()
                .isEqualTo(expected.modifiedHrtf().at(expected.direction()).left());
    }

    @Test
    void aNegativeZeroIsZero() {
        assertThat(varied("modify: [itd-offset: $x]", "0 us, 9 us")
                        .stimuli()
                        .of(Role.NEGATIVE_TARGET, 0)
                        .modifications())
                .containsExactly(new ItdOffset(0.0));
    }

    @Test
    void aBoundOutsideAKeysRangeIsRefusedWithBothPlaces() {
        assertThatThrownBy(() -> varied("elevation: $x", "0, 10, 95"))
                .hasMessageStartingWith("study.yaml:9:51: \"95\" must be from -90 to 90 deg (used as $x on line 7)");
    }

    @Test
    void aTrialsValueOutsideAKeysRangeIsRefusedWithBothPlaces() {
        Condition condition = varied("sound: {type: click, count: $x}", "1, 25");

        assertThatThrownBy(() -> condition.stimuli().of(Role.TARGET, 1.5))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(
                        "study.yaml:9:51: \"1.5\" must be a whole number from 1 to 10000 (used as $x on line 7)");
    }
}
