/** Interaural time differences: measured from responses, and modelled from a head's size. */
@NullMarked
package org.tragus.stimuli.toolbox.itd;

import org.jspecify.annotations.NullMarked;
