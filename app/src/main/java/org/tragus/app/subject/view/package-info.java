/**
 * A view for each response format, on which the subject gives that kind of answer with the mouse or the keyboard.
 * {@link org.tragus.app.subject.view.ResponseViews} registers them.
 */
@NullMarked
package org.tragus.app.subject.view;

import org.jspecify.annotations.NullMarked;
