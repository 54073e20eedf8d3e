/**
 * The experimenter's console. ConsoleState holds the choices, and each page shows one step of a study. The work itself
 * is done by the package workflow, which the commands use too.
 */
@NullMarked
package org.tragus.app.console;

import org.jspecify.annotations.NullMarked;
