/** Numbers with units, as people write them in protocols and on the command line. */
@NullMarked
package org.tragus.protocols.unit;

import org.jspecify.annotations.NullMarked;
