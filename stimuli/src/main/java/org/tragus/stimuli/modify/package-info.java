/**
 * Changes to an HRTF, each a record with the value that an experiment may vary. They work at the HRTF's own sample
 * rate, on the response for each direction as it is asked for.
 */
@NullMarked
package org.tragus.stimuli.modify;

import org.jspecify.annotations.NullMarked;
