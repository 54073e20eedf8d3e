/**
 * The commands. Each reads its flags, calls the other modules and prints: data to standard output, everything else to
 * standard error. The exit status is 0 when done, 1 for a failure while running and 2 for bad input.
 */
@NullMarked
package org.tragus.app.cli;

import org.jspecify.annotations.NullMarked;
