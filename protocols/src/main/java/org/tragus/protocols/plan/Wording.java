package org.tragus.protocols.plan;

import java.util.Map;

/** The words of the subject's window that do not belong to a block. A protocol may replace any of them. */
public record Wording(Map<Phrase, String> replaced) {
    /** The phrases, under their keys in a protocol's {@code text}. */
    public enum Phrase {
        WELCOME("Put on the headphones. First comes a short check that they are the right way round."),
        CONTINUE("Continue"),
        CHECK_QUESTION("In which ear do you hear the sound?"),
        CHECK_LEFT("Left"),
        CHECK_NEITHER("Both or neither"),
        CHECK_RIGHT("Right"),
        CHECK_FAILED("That was not the ear that the sound was sent to. Check that the headphones are the right way"
                + " round, or ask the experimenter, and try again."),
        READY("The next part begins when you are ready."),
        CORRECT("Correct"),
        WRONG("Wrong"),
        PAUSE("Pause"),
        PAUSING("Pausing after this answer"),
        PAUSED("Paused. Your answers are saved."),
        BREAK("Time for a break."),
        PLAY("Play"),
        STOP("Stop"),
        CHOOSE("Choose"),
        CONFIRM("Confirm"),
        REFERENCE("Reference"),
        HEAR_ALL("Listen to each sound before you go on."),
        TURN("Drag the knob, or use the wheel, the buttons or the arrow keys."),
        NEEDS_ANSWER("Please answer this."),
        NEEDS_NUMBER("Please give a number"),
        DECLINED("You have chosen not to take part. Thank you for your time."),
        FRONT("Front"),
        BACK("Back"),
        LEFT("Left"),
        RIGHT("Right"),
        UP("Up"),
        DOWN("Down"),
        TYPE_ANGLE("Degrees: 0 is ahead, 90 left, -90 right, 180 behind"),
        SOURCE("The sound was here"),
        HEAD("Turn the head"),
        LOOK_AHEAD("Look straight ahead, keep still, and press the space bar."),
        NOD("Now bow your head to look down, keep it there, and press the space bar."),
        FACE_AHEAD("Please face straight ahead."),
        MUTED("The sound was muted. Face ahead until you have heard it all."),
        TRACKER_LOST("The head tracker is not answering. Please call the experimenter."),
        TROUBLE("The equipment is not working properly. Your answers are saved. Please call the experimenter."),
        SITTING_OVER("That was all for today. Thank you!"),
        END("That was all. Thank you!"),
        FAULT("The experiment has stopped. Your answers are saved. Please call the experimenter."),
        CLOSE("Close");

        private final String english;

        Phrase(String english) {
            this.english = english;
        }

        public String english() {
            return english;
        }
    }

    public String of(Phrase phrase) {
        // A protocol in another language that lacks this phrase should not fall back to English.
        if (phrase == Phrase.MUTED && !replaced.containsKey(phrase)) {
            return replaced.getOrDefault(Phrase.FACE_AHEAD, phrase.english);
        }
        return replaced.getOrDefault(phrase, phrase.english);
    }
}
