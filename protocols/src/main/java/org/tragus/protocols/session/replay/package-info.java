/**
 * Renders a stored trial again as it was played, with its calibration and the logged poses of the head. The samples can be
 * held against the stored hash, played, or written to a file.
 */
@NullMarked
package org.tragus.protocols.session.replay;

import org.jspecify.annotations.NullMarked;
