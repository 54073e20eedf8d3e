package org.tragus.protocols.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tragus.protocols.key.InputFiles;
import org.tragus.protocols.key.Key;
import org.tragus.protocols.key.Scope;
import org.tragus.protocols.key.Section;
import org.tragus.protocols.key.ValueType;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.render.HrtfSource;

/** A factor's levels from {@code hrtfs-in}: each HRTF that is named, and those in each folder, under their files' names. */
final class HrtfLevels {
    static final Key<List<YamlNode.Scalar>> KEY = Key.required(
            "hrtfs-in",
            ValueType.SCALAR.nonEmptyList(),
            "Folders, files and built-in sets. Each HRTF in them becomes a level, named after its file.");

    private HrtfLevels() {}

    static List<Factors.Level> read(YamlNode.Mapping written, Scope scope) {
        List<Factors.Level> levels = new ArrayList<>();
        for (YamlNode.Scalar entry : new Section(written, "a factor with hrtfs-in", List.of(KEY), scope).get(KEY)) {
            String lower = entry.text().strip().toLowerCase(Locale.ROOT);
            List<String> names = HrtfSource.isBuiltIn(lower) ? List.of(lower) : scope.read(entry, InputFiles.HRTFS_IN);
            names.forEach(name -> levels.add(new Factors.Level(HrtfSource.shortName(name), entry.withText(name))));
        }
        return levels;
    }
}
