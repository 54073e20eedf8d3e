package org.tragus.protocols.session.tracking;

/** A head tracker, which must be centred and can be lost. */
public interface HeadSensor {
    /** Whether poses are arriving. */
    boolean live();

    /** How often the tracker has been lost. After each loss it must be centred again. */
    int losses();

    /** How often the tracker's own button has centred it. */
    int buttonPresses();

    void centre();

    /** Learns from a bowed head how the tracker is mounted. It returns false if the head is not clearly bowed. */
    boolean nod();
}
