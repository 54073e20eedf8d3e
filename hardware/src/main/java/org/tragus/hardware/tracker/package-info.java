/**
 * Head trackers on serial and MIDI ports. It finds the baud rate and format, drops what is corrupt, centres the pose
 * for any mounting, and keeps reconnecting while the device is away.
 */
@NullMarked
package org.tragus.hardware.tracker;

import org.jspecify.annotations.NullMarked;
