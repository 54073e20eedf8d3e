/**
 * Rebuilds a stored session from its protocol text and its input files, so that it can be verified, rendered or
 * continued. Files that have moved are found by their hashes.
 */
@NullMarked
package org.tragus.results.store.replay;

import org.jspecify.annotations.NullMarked;
