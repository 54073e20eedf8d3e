/**
 * Reads the MATLAB files of the CIPIC database (Algazi et al. 2001). They hold impulse responses on an interaural-polar
 * grid, and anthropometry.
 */
@NullMarked
package org.tragus.stimuli.toolbox.cipic;

import org.jspecify.annotations.NullMarked;
