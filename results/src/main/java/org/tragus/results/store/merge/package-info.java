/**
 * Merges databases, such as those of several booths, into one. Sessions are matched by UUID, and subjects by a shared
 * session or by the user's decision.
 */
@NullMarked
package org.tragus.results.store.merge;

import org.jspecify.annotations.NullMarked;
