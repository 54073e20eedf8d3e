/** What belongs to the computer and not to a study: its calibrations and its ceilings, kept in the user's settings folder. */
@NullMarked
package org.tragus.app.equipment;

import org.jspecify.annotations.NullMarked;
