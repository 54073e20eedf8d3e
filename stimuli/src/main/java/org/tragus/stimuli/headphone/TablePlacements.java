package org.tragus.stimuli.headphone;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.dsp.Stereo;

/**
 * Turns tables of levels into placements. A table holds both ears, pairs with a file for the other ear, or serves both.
 */
final class TablePlacements {
    /** The ear is the last word of the name, and may have a number after it: "HD 600 L1.txt". */
    private static final Pattern EAR = Pattern.compile("(?is)(|.*[^a-z])(l|r|left|right)([ _-]?\\d*\\.[a-z]+)");

    private TablePlacements() {}

    static Placements read(List<Path> files, int rateHz) {
        Set<String> warnings = new LinkedHashSet<>();
        Map<Path, List<LevelCurve>> curves = new LinkedHashMap<>();
        files.forEach(file -> curves.put(file, HeadphoneText.measurement(file, warnings::add)));
        List<Path> single = files.stream()
                .filter(file -> curves.getOrDefault(file, List.of()).size() == 1)
                .toList();
        List<String> names = new ArrayList<>();
        List<Stereo> responses = new ArrayList<>();
        List<String> shared = new ArrayList<>();
        curves.forEach((file, own) -> {
            Optional<Path> partner = single.stream()
                    .filter(other -> own.size() == 1 && (isPair(file, other) || isPair(other, file)))
                    .findFirst();
            if (partner.isPresent() && !isPair(file, partner.get())) {
                return;
            }
            List<LevelCurve> right = partner.map(curves::get).orElse(own);
            names.add(file.getFileName().toString());
            responses.add(
                    new Stereo(response(own.get(0), rateHz), response(right.get(right.size() - 1), rateHz), rateHz));
            if (partner.isPresent()) {
                warnings.add("by their names, " + file.getFileName() + " is taken as the left ear and "
                        + partner.get().getFileName() + " as the right");
            } else if (own.size() == 1) {
                shared.add(file.getFileName().toString());
            }
        });
        if (!shared.isEmpty()) {
            warnings.add(
                    String.join(", ", shared) + ": one measured curve serves both ears, and the filter flattens it");
        }
        return new Placements(List.copyOf(names), List.copyOf(responses), List.copyOf(warnings));
    }

    private static boolean isPair(Path leftFile, Path rightFile) {
        Matcher left = EAR.matcher(leftFile.toString());
        Matcher right = EAR.matcher(rightFile.toString());
        return left.matches()
                && right.matches()
                && left.group(2).matches("(?i)l.*")
                && right.group(2).matches("(?i)r.*")
                && left.group(1).equals(right.group(1))
                && left.group(3).equals(right.group(3));
    }

    /** At the size of the design's transform, the response has the table's levels exactly. */
    private static double[] response(LevelCurve curve, int rateHz) {
        return LevelCurve.impulseResponse(List.of(curve), Equalization.transformSize(rateHz), rateHz);
    }
}
