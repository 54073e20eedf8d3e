/**
 * What a command has of the terminal: its streams, questions, progress bars and aligned tables. It also turns a failure
 * into a message and an exit status.
 */
@NullMarked
package org.tragus.app.cli.terminal;

import org.jspecify.annotations.NullMarked;
