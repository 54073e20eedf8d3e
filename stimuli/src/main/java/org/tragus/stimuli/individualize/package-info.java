/** HRTFs estimated from a person's measurements, by a model that is trained on a database. */
@NullMarked
package org.tragus.stimuli.individualize;

import org.jspecify.annotations.NullMarked;
