/**
 * Describes the input files that sessions read, by stored path and SHA-256 hash. It finds them again after a move, even
 * if another operating system wrote the paths.
 */
@NullMarked
package org.tragus.results.store.input;

import org.jspecify.annotations.NullMarked;
