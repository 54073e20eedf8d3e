package org.tragus.protocols.task;

import java.util.List;

/** The words on the screen during a trial: the question, a label for each interval's light, and the answers. */
public record Prompt(String question, List<String> lights, List<String> answers) {
    public Prompt {
        lights = List.copyOf(lights);
        answers = List.copyOf(answers);
    }
}
