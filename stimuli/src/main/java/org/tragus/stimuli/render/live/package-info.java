/**
 * Sound made block by block while it plays, for a head that moves. Everything is prepared beforehand, so a block takes
 * no allocation, lock or I/O, and the same poses give the same samples again.
 */
@NullMarked
package org.tragus.stimuli.render.live;

import org.jspecify.annotations.NullMarked;
