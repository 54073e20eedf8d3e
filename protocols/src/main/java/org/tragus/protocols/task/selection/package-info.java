/**
 * The selection task, in which the subject plays each of a block's conditions and picks some of them. Later blocks can use
 * the levels that were picked.
 */
@NullMarked
package org.tragus.protocols.task.selection;

import org.jspecify.annotations.NullMarked;
