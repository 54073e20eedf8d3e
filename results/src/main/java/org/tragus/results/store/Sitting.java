package org.tragus.results.store;

import java.util.Objects;
import java.util.OptionalLong;
import org.tragus.protocols.listener.ListenerSpec;
import org.tragus.stimuli.input.BadInputException;

/**
 * One start or continuation of a session: the subject, the listener and the equipment.
 *
 * @param listener {@link #HUMAN}, or the simulated listener's spec
 * @param seed for a new session; drawn at random if empty
 * @param newSession whether to leave an unfinished session as it is, and begin another
 */
public record Sitting(String subject, String listener, Equipment equipment, OptionalLong seed, boolean newSession) {
    public static final String HUMAN = "human";

    private static final int MAX_ID_LENGTH = 200;

    public record Equipment(String audioFormat, String tracker, String programVersion) {}

    public Sitting {
        subject = requireSubject(subject);
    }

    /** Checks a subject's ID, and returns it without the spaces around it. */
    public static String requireSubject(String subject) {
        BadInputException.require(
                !subject.isBlank()
                        && subject.length() <= MAX_ID_LENGTH
                        && subject.chars().noneMatch(Character::isISOControl),
                "a subject's ID is one line of 1 to {} characters",
                MAX_ID_LENGTH);
        return subject.strip();
    }

    boolean human() {
        return listener.equals(HUMAN);
    }

    /** A new session of a simulated listener, on no equipment. */
    public static Sitting simulated(String subject, ListenerSpec listener, long seed) {
        String version = Objects.toString(Sitting.class.getPackage().getImplementationVersion(), "unknown");
        return new Sitting(
                subject,
                listener.text(),
                new Equipment("none", "none", version + " as a library"),
                OptionalLong.of(seed),
                true);
    }
}
