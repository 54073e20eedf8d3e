/**
 * Keeps sessions and subjects in one SQLite file that plain SQL can read. Every trial is on the disk before the next
 * sound, and readers never hold up a running session. {@link org.tragus.results.store.Database} is the entry point.
 */
@NullMarked
package org.tragus.results.store;

import org.jspecify.annotations.NullMarked;
