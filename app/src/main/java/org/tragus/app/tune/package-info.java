/**
 * The window of {@code tragus tune}. TuningViewModel holds the tuning and its undo history, and the panes and the
 * player subscribe to it.
 */
@NullMarked
package org.tragus.app.tune;

import org.jspecify.annotations.NullMarked;
