package org.tragus.app.cli.study;

import java.util.Iterator;
import org.tragus.protocols.format.Studies;

/** The shell's completions for an argument that names a study. If no study matches, the shell completes a file name. */
final class StudyNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
        return Studies.names().iterator();
    }
}
