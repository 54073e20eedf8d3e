/**
 * Renders a trial's clips and plays them: once, in a loop, switched by the subject, or following the head. It holds every
 * sound against the ceilings first, and keeps a record of what was played.
 */
@NullMarked
package org.tragus.protocols.session.playback;

import org.jspecify.annotations.NullMarked;
