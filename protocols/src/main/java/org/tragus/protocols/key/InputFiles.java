package org.tragus.protocols.key;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.protocols.yaml.YamlNode;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Sha256;
import org.tragus.stimuli.input.UserPath;
import org.tragus.stimuli.render.HrtfSource;

/** Loads each file that a protocol names once, and remembers its hash. */
public final class InputFiles {
    private final Map<String, String> hashes = new LinkedHashMap<>();
    private final Map<YamlNode.Scalar, Path> paths = new HashMap<>();
    private final Map<List<Object>, Object> loaded = new HashMap<>();
    private final boolean readAsRelease010;
    private final InputResolver resolver;

    /** A path as written, made absolute. Backslashes separate folders on every system. */
    public static final ValueType<Path> PATH = ValueType.of(ValueShape.Plain.TEXT, (node, scope) -> {
        YamlNode.Scalar scalar = ValueType.SCALAR.read(node, scope);
        if (scope.dormant()) {
            throw new ReportedException();
        }
        return scope.files().paths.computeIfAbsent(scalar, scope.files()::absolute);
    });

    /** The HRTFs that a path stands for: the file itself, or those in the folder. */
    public static final ValueType<List<String>> HRTFS_IN = ValueType.of(ValueShape.Plain.TEXT, (node, scope) -> {
        Path path = PATH.read(node, scope);
        YamlNode.Scalar entry = ValueType.SCALAR.read(node, scope);
        List<String> names = scope.files()
                .resolver
                .hrtfsIn(request(entry))
                .map(files -> files.stream().map(Path::toString).toList())
                .orElseGet(() -> HrtfSource.within(path));
        // These names become levels, and say where the files are now, so they must not be resolved a second time.
        names.forEach(name -> scope.files().paths.put(entry.withText(name), Path.of(name)));
        return names;
    });

    public InputFiles(boolean readAsRelease010, InputResolver resolver) {
        this.readAsRelease010 = readAsRelease010;
        this.resolver = resolver;
    }

    public boolean readAsRelease010() {
        return readAsRelease010;
    }

    public InputResolver resolver() {
        return resolver;
    }

    public static ValueType<HrtfSource> hrtf(int sampleRateHz) {
        return (node, scope) -> {
            String text = ValueType.TEXT.read(node, scope);
            String lower = text.toLowerCase(Locale.ROOT);
            String name =
                    HrtfSource.isBuiltIn(lower) ? lower : PATH.read(node, scope).toString();
            HrtfSource source = scope.files().once(HrtfSource.class, name, () -> open(name, sampleRateHz, node, scope));
            scope.files().hashes.put(name, source.sha256());
            source.warnings().forEach(warning -> scope.problems().warn(node.location(), warning));
            return source;
        };
    }

    private static HrtfSource open(String name, int sampleRateHz, YamlNode node, Scope scope) {
        if (!scope.readAsRelease010()) {
            return HrtfSource.open(name, sampleRateHz);
        }
        HrtfSource source = HrtfSource.openAsRelease010(name, sampleRateHz);
        HrtfSource.misreadingInRelease010(name)
                .map(how -> how.contains(name) ? how : name + ": " + how)
                .ifPresent(sentence -> scope.misreadInRelease010(node.location(), sentence));
        return source;
    }

    /** Runs the loader and hashes the files, unless they have been loaded with equal {@code settings} before. */
    public <T> T load(Class<T> type, List<Path> files, Object settings, Supplier<T> loader) {
        return once(type, List.of(files, settings), () -> {
            T value = loader.get();
            files.forEach(file -> hashes.put(file.toString(), Sha256.of(file)));
            return value;
        });
    }

    public Map<String, String> hashes() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(hashes));
    }

    /** The scalar's text, or the absolute path if it was read as one. */
    public String resolved(YamlNode.Scalar scalar) {
        Path path = paths.get(scalar);
        return path == null ? scalar.text() : path.toString();
    }

    /** A failure is remembered too, since every condition of a block would otherwise read a damaged file again. */
    private <T> T once(Class<T> type, Object identity, Supplier<T> loader) {
        Object known = loaded.get(List.of(type, identity));
        if (known == null) {
            try {
                known = loader.get();
            } catch (BadInputException e) {
                known = e;
            }
            loaded.put(List.of(type, identity), known);
        }
        if (known instanceof BadInputException failure) {
            throw failure;
        }
        return type.cast(known);
    }

    private Path absolute(YamlNode.Scalar scalar) {
        return resolver.file(request(scalar))
                .orElseGet(() -> UserPath.of(scalar.text().strip(), scalar.folder())
                        .toAbsolutePath()
                        .normalize());
    }

    private static InputResolver.Request request(YamlNode.Scalar scalar) {
        // Only a value from outside a file has no line.
        return new InputResolver.Request(
                scalar.text().strip(), scalar.folder(), scalar.location().line() == 0);
    }
}
