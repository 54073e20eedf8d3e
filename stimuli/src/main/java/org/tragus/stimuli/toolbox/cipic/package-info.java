/** The MATLAB files of the CIPIC database (Algazi et al. 2001). */
@NullMarked
package org.tragus.stimuli.toolbox.cipic;

import org.jspecify.annotations.NullMarked;
