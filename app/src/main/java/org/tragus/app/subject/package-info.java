/**
 * The subject's window. It is given words and an index to light, never a condition or a value, so it cannot show one.
 * The session runs on its own thread, and only the drawing on JavaFX's.
 */
@NullMarked
package org.tragus.app.subject;

import org.jspecify.annotations.NullMarked;
