/**
 * The commands that work on a database after its sessions. They export, analyze, report, replay, merge and archive, and
 * keep the subjects' attributes and the sessions' notes.
 */
@NullMarked
package org.tragus.app.cli.results;

import org.jspecify.annotations.NullMarked;
