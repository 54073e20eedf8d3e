/** Interaural time differences: measured from responses, and modelled from a head's size. */
@NullMarked
package org.tragus.stimuli.itd;

import org.jspecify.annotations.NullMarked;
