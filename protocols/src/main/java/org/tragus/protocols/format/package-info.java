/**
 * Reads protocol files into the typed model, and reports every mistake at once with its place. Sounds, modifications,
 * tasks and procedures are each one table here, whose entries declare their keys.
 */
@NullMarked
package org.tragus.protocols.format;

import org.jspecify.annotations.NullMarked;
