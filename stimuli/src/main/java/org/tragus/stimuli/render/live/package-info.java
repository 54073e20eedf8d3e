/**
 * Renders sound block by block while it plays, for a head that moves. Everything is prepared beforehand, so making a
 * block needs no allocation, lock or I/O. The same poses always give the same samples.
 */
@NullMarked
package org.tragus.stimuli.render.live;

import org.jspecify.annotations.NullMarked;
