/**
 * The command line's entry, which lists the commands; the subpackages hold them by topic. Each command reads its flags,
 * calls the other modules, and prints data to standard output and everything else to standard error.
 */
@NullMarked
package org.tragus.app.cli;

import org.jspecify.annotations.NullMarked;
