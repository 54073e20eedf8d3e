package org.tragus.protocols.format;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Spelling;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.yaml.Location;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** A protocol's named sounds. Each is read where it is used, so it may hold a factor or the variable. */
record NamedSounds(Optional<YamlNode.Mapping> definitions, int sampleRateHz) {
    /** Reads the name of a sound, the name of a sound file, or a sound that is written out in place. */
    ValueType<Expression<Sound>> type() {
        ValueType<Expression<Sound>> written = SoundTypes.TABLE.type(sampleRateHz);
        return (node, scope) -> {
            if (node instanceof YamlNode.Mapping) {
                return written.read(node, scope);
            }
            String name = ValueType.TEXT.read(node, scope);
            // A file with any other ending goes to the reader too, which names a format such as MP3.
            boolean undefined =
                    definitions.filter(known -> known.get(name).isEmpty()).isPresent();
            if (SoundFileReader.hasSoundExtension(name)
                    || (undefined && name.matches("(?s).+\\.\\p{Alpha}\\p{Alnum}{1,3}"))) {
                YamlNode.Scalar file = (YamlNode.Scalar) node;
                return written.read(
                        new YamlNode.Mapping(
                                List.of(
                                        new YamlNode.Pair(file.withText("type"), file.withText("wav")),
                                        new YamlNode.Pair(file.withText("file"), file)),
                                file.location()),
                        scope);
            }
            YamlNode.Mapping known = definitions.orElseThrow(ReportedException::new);
            return scope.read(
                    known.get(name)
                            .orElseThrow(() -> new BadInputException("there is no sound \"" + name
                                    + "\" under \"sounds\"" + Spelling.advice(name, known.keys()))),
                    written);
        };
    }

    /** Passes on the warnings about a sound file. In a session of release 0.1.0, they tell how it misread the file. */
    static void report(List<String> warnings, Location location, Scope scope) {
        for (String warning : warnings) {
            if (scope.readAsRelease010()) {
                scope.misreadInRelease010(location, warning);
            } else {
                scope.problems().warn(location, warning);
            }
        }
    }

    /** The definition of the sound that this node names, or else the node itself. */
    YamlNode definition(YamlNode sound, Scope scope) {
        YamlNode resolved = scope.resolve(sound);
        return resolved instanceof YamlNode.Scalar name
                ? definitions.flatMap(known -> known.get(name.text())).orElse(resolved)
                : resolved;
    }

    /** The names that the sound of this name refers to. */
    Set<String> references(YamlNode name, Scope scope) {
        return Problems.attempt(() -> scope.resolve(name))
                .flatMap(node -> node instanceof YamlNode.Scalar scalar
                        ? definitions.flatMap(known -> known.get(scalar.text()))
                        : Optional.empty())
                .map(YamlNode::references)
                .orElse(Set.of());
    }

    Set<String> allReferences() {
        return definitions.map(YamlNode::references).orElse(Set.of());
    }

    /** Checks as much of every sound as does not depend on a block, so that unused ones are checked too. */
    void check(Scope parameters) {
        Scope scope = parameters.asDormant();
        for (String name : allReferences()) {
            scope = scope.with(name, Optional.empty());
        }
        Scope lenient = scope;
        definitions.ifPresent(known -> known.pairs()
                .forEach(pair ->
                        Problems.attempt(() -> lenient.read(pair.value(), SoundTypes.TABLE.type(sampleRateHz)))));
    }
}
