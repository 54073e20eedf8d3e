/**
 * Reads SOFA files (AES69) with jHDF, and writes them through the package {@code hdf5}. An error names the variable at
 * fault, and descriptive metadata never causes one.
 */
@NullMarked
package org.tragus.stimuli.sofa;

import org.jspecify.annotations.NullMarked;
