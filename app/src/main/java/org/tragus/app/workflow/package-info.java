/**
 * What the commands and the windows both do: read a protocol for a subject, run a sitting, write a file, word a failure.
 * Neither has its own way of doing these.
 */
@NullMarked
package org.tragus.app.workflow;

import org.jspecify.annotations.NullMarked;
