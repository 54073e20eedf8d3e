/**
 * The parts that the console and the tuning window share. It starts JavaFX, applies one theme, creates common controls,
 * and runs background jobs under a status bar.
 */
@NullMarked
package org.tragus.app.widget;

import org.jspecify.annotations.NullMarked;
