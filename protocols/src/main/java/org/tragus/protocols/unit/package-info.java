/**
 * Numbers with units, as people write them in protocols and on the command line. A {@code Quantity} keeps the unit that
 * it was written in, and converts only within its {@code Dimension}.
 */
@NullMarked
package org.tragus.protocols.unit;

import org.jspecify.annotations.NullMarked;
