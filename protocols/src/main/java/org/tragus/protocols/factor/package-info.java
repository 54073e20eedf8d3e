/**
 * Works out a block's conditions by crossing its factors. Their levels may be written out, or come from a table, from
 * a folder of HRTFs or from the results of earlier blocks.
 */
@NullMarked
package org.tragus.protocols.factor;

import org.jspecify.annotations.NullMarked;
