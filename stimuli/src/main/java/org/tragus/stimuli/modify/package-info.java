/**
 * The interface of a change to an HRTF; the subpackages hold the changes, each a record with the value that an
 * experiment may vary. A modification works at the HRTF's own sample rate, on one direction at a time, when that
 * direction is asked for.
 */
@NullMarked
package org.tragus.stimuli.modify;

import org.jspecify.annotations.NullMarked;
