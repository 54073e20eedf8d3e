/**
 * The rating task, in which the levels of one factor are rated side by side and in hidden order. With a hidden reference
 * and anchors it is the MUSHRA method of ITU-R BS.1534.
 */
@NullMarked
package org.tragus.protocols.task.rating;

import org.jspecify.annotations.NullMarked;
