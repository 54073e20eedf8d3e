/** Reads SOFA files (AES69) with jHDF. Errors name the variable at fault; descriptive metadata never causes one. */
@NullMarked
package org.tragus.stimuli.sofa;

import org.jspecify.annotations.NullMarked;
