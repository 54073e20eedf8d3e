package org.tragus.protocols.session;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The answers that were given, by their places from 0: one, or in a selection several. */
public record Response(List<Integer> indices) {
    public Response {
        indices = indices.stream().sorted().distinct().toList();
    }

    public static Response of(int index) {
        return new Response(List.of(index));
    }

    /** The reverse of {@link #encoded}. */
    public static Response decode(String text) {
        return new Response(
                Pattern.compile(" ").splitAsStream(text).map(Integer::valueOf).toList());
    }

    public String encoded() {
        return indices.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    public int only() {
        return indices.get(0);
    }
}
