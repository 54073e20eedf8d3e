/** What every reader of users' files shares: the error that they raise, and the way that it words numbers. */
@NullMarked
package org.tragus.stimuli.input;

import org.jspecify.annotations.NullMarked;
