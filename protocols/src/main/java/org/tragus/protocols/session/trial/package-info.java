/**
 * A trial as the session puts it to a listener, and what can come back: an answer, a wish to play, or an exception. It
 * also holds two of a listener's three jobs, responding and showing text.
 */
@NullMarked
package org.tragus.protocols.session.trial;

import org.jspecify.annotations.NullMarked;
