package org.tragus.protocols.key;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Tells the reader of a stored session's protocol where that session's files are now, and is told of any that were misread. */
public interface InputResolver {
    /** Leaves every path as it is written. */
    InputResolver AS_WRITTEN = new InputResolver() {};

    /**
     * A path as it is written in a protocol, a table or a parameter.
     *
     * @param folder where it starts from, if it is relative
     * @param overridden whether {@code --set} or a subject's attribute gave it
     */
    record Request(String text, Path folder, boolean overridden) {}

    /** The file's absolute path; empty leaves the path as it is written. */
    default Optional<Path> file(Request request) {
        return Optional.empty();
    }

    /** The HRTFs that the session took from this folder, in their order; empty takes those that are there now. */
    default Optional<List<Path>> hrtfsIn(Request request) {
        return Optional.empty();
    }

    /** Receives a sentence that names a file and says how release 0.1.0 misread it. */
    default void misread(String sentence) {}
}
