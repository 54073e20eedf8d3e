package org.tragus.protocols.task;

/**
 * One piece of a response that has several: a rating, one side of a pair, or the answer to a field.
 *
 * @param position the place of the item on the screen, from 1
 * @param item the level that was judged, or the field's name
 * @param question the scale's name, or the field's question
 */
public record ResponseItem(int position, String item, ResponseItem.Kind kind, String question, String answer) {
    /** The answer of a {@link Kind#CONSENT} that ends the session. */
    public static final String DECLINED = "declined";

    public boolean declinesConsent() {
        return kind == Kind.CONSENT && answer.equals(DECLINED);
    }

    /** What the item is, which decides whether it is exported with the ratings, the comparisons or the forms. */
    public enum Kind {
        STIMULUS,
        HIDDEN_REFERENCE,
        ANCHOR,
        OPTION,
        TEXT,
        NUMBER,
        CHOICE,
        CONSENT
    }
}
