/**
 * Holds the immutable rows that are read from the database: sessions, runs, trials, response items and head poses. It
 * also labels trials by the settings, such as the level, that must keep their results apart.
 */
@NullMarked
package org.tragus.results.store.record;

import org.jspecify.annotations.NullMarked;
