package org.tragus.protocols.sheet;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tragus.stimuli.input.BadInputException;

/** A table as a user names it: {@code FILE}, {@code FILE#sheet=Name} or {@code FILE#encoding=Shift_JIS}. */
public record TableName(Path file, Optional<String> sheet, Optional<String> encoding) {
    private static final Pattern WITH_OPTIONS = Pattern.compile("(.+?)#(\\p{Alpha}+=.*)");

    /** A file that really has such a suffix in its name is taken as it is. */
    public static TableName of(Path name) {
        Matcher parts = WITH_OPTIONS.matcher(String.valueOf(name.getFileName()));
        if (!parts.matches() || Files.exists(name)) {
            return new TableName(name, Optional.empty(), Optional.empty());
        }
        Map<String, String> options = new HashMap<>();
        for (String option : parts.group(2).split("[,#](?=\\p{Alpha}+=)", -1)) {
            String[] pair = option.split("=", 2);
            String key = pair[0].toLowerCase(Locale.ROOT);
            BadInputException.require(
                    key.equals("sheet") || key.equals("encoding"),
                    "{}: a table has no option \"{}\"; write #sheet=NAME or #encoding=NAME",
                    name,
                    pair[0]);
            BadInputException.require(
                    !pair[1].isBlank() && options.put(key, pair[1].strip()) == null,
                    "{}: the option {} needs exactly one value",
                    name,
                    key);
        }
        return new TableName(
                name.resolveSibling(parts.group(1)),
                Optional.ofNullable(options.get("sheet")),
                Optional.ofNullable(options.get("encoding")));
    }
}
