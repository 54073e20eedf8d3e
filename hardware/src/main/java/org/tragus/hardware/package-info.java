/**
 * The devices of a listening booth: sound cards in {@code audio} and head trackers in {@code tracker}. Both report
 * their faults to the logger that is named after this package.
 */
@NullMarked
package org.tragus.hardware;

import org.jspecify.annotations.NullMarked;
