/** HRTFs estimated from a person's measurements, by a model that is trained on a database. */
@NullMarked
package org.tragus.stimuli.toolbox.individualize;

import org.jspecify.annotations.NullMarked;
