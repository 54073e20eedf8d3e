package org.tragus.protocols.task;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the subject answered, in the code that is stored. Only the task's {@link ResponseFormat} interprets it. */
public record Response(String code) {
    /** The response of an {@link IndexFormat}. */
    public static Response of(int index) {
        return new Response(String.valueOf(index));
    }

    /** A code of a tag, which tells one format's codes from another's, and of words that hold no spaces. */
    public static Response tagged(String tag, Stream<String> words) {
        return new Response(words.collect(Collectors.joining(" ", tag + " ", "")));
    }

    public boolean hasTag(String tag) {
        return code.startsWith(tag + " ");
    }

    /** The reverse of {@link #tagged}. It throws {@link IllegalArgumentException} if the code has another tag. */
    public Stream<String> wordsAfter(String tag) {
        if (!hasTag(tag)) {
            throw new IllegalArgumentException("The response \"" + code + "\" does not begin with " + tag);
        }
        return Stream.of(code.split(" ", -1)).skip(1);
    }
}
