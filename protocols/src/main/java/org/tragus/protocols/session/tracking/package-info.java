/**
 * Follows the head during a session. It centres the tracker, notices when the tracker is lost, and counts how much of a
 * sound was muted because the head was turned away.
 */
@NullMarked
package org.tragus.protocols.session.tracking;

import org.jspecify.annotations.NullMarked;
