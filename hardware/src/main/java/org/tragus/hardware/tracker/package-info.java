/**
 * Reads head trackers on serial and MIDI ports. A {@code HeadTracker} detects the baud rate and format, drops corrupt
 * frames, centres the pose for any mounting, and keeps reconnecting while the device is away. Each format is one {@code
 * FrameDecoder}.
 */
@NullMarked
package org.tragus.hardware.tracker;

import org.jspecify.annotations.NullMarked;
