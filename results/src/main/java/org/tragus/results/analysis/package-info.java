/**
 * Groups results and settles the names of their columns, which all analyses need. The analyses themselves are in the
 * packages below this one.
 */
@NullMarked
package org.tragus.results.analysis;

import org.jspecify.annotations.NullMarked;
