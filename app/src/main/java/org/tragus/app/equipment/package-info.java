/**
 * What belongs to the computer rather than to a study. It keeps the calibrations, the level ceilings and the log of
 * device faults in the user's settings folder, and opens the sound card and the head tracker under those ceilings.
 */
@NullMarked
package org.tragus.app.equipment;

import org.jspecify.annotations.NullMarked;
