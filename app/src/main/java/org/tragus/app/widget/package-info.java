/** What the experimenter's windows share: starting JavaFX, one theme, common controls, and work in the background. */
@NullMarked
package org.tragus.app.widget;

import org.jspecify.annotations.NullMarked;
