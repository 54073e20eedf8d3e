/**
 * Writes the small part of netCDF-4 and HDF5 that a SOFA file needs, and knows nothing of HRTFs. Files are read with
 * jHDF instead.
 */
@NullMarked
package org.tragus.stimuli.sofa.hdf5;

import org.jspecify.annotations.NullMarked;
