package org.tragus.protocols.session;

/**
 * One piece of a response that has several: a rating, one side of a pair, or the answer to a field.
 *
 * @param position of the item on the screen, from 1
 * @param item the level that was judged, or the field's name
 * @param question the scale's name, or the field's question
 */
public record ResponseItem(int position, String item, ResponseItem.Kind kind, String question, String answer) {
    /** What the item is. */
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
