package org.tragus.protocols.format;

import static org.tragus.protocols.plan.PresentationOptions.HeadTracking.NO_LIMIT_DEG;

import java.util.List;
import java.util.Optional;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.plan.PresentationOptions;
import org.tragus.protocols.unit.Unit;
import org.tragus.protocols.yaml.YamlNode;

/** A block's {@code head-tracking}: true, false, or its limits. */
final class HeadTrackingKeys {

    private static final ValueType<Double> ARC = ValueType.between(1, NO_LIMIT_DEG, Unit.DEGREES);
    private static final Key<Double> MUTE_BEYOND = Key.withDefault(
            "mute-beyond",
            ARC,
            "180 deg",
            "The sound is muted while the nose points further than this from straight ahead.");
    private static final Key<Double> START_WITHIN = Key.withDerivedDefault(
            "start-within",
            ARC,
            "the same as mute-beyond",
            "A trial waits until the nose is within this angle of straight ahead.");

    static final List<Key<?>> ALL = List.of(MUTE_BEYOND, START_WITHIN);

    static final ValueType<Optional<PresentationOptions.HeadTracking>> TYPE = (node, scope) -> {
        if (!(node instanceof YamlNode.Mapping mapping)) {
            return ValueType.FLAG.read(node, scope)
                    ? Optional.of(new PresentationOptions.HeadTracking(NO_LIMIT_DEG, NO_LIMIT_DEG))
                    : Optional.empty();
        }
        Section section = new Section(mapping, "head-tracking", ALL, scope);
        double mute = section.get(MUTE_BEYOND);
        double start = section.find(START_WITHIN).orElse(mute);
        section.require(
                start <= mute,
                START_WITHIN,
                "start-within cannot be wider than mute-beyond, or a trial could begin unheard");
        return Optional.of(new PresentationOptions.HeadTracking(mute, start));
    };

    private HeadTrackingKeys() {}
}
