package org.tragus.app.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.tragus.protocols.format.ProtocolSchema;
import org.tragus.protocols.format.Studies;
import org.tragus.stimuli.input.BadInputException;

/** Writes a bundled study into a folder, with the schema by which editors check it and complete its keys. */
public final class StudyCopy {
    private static final String SCHEMA = "tragus.schema.json";

    private StudyCopy() {}

    /** Returns the protocol's file. It throws rather than replace an existing one. */
    public static Path write(String study, Path folder) {
        String text = Studies.text(study);
        Path file = folder.resolve(study + ".yaml");
        BadInputException.require(!Files.exists(file), "{} already exists, and was left as it is", file);
        OutputFile.createFolder(folder);
        OutputFile.writeText(folder.resolve(SCHEMA), List.of(), ProtocolSchema.json());
        OutputFile.writeText(file, List.of(), "# yaml-language-server: $schema=./" + SCHEMA + "\n" + text);
        return file;
    }
}
