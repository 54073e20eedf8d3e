/**
 * What all readers of users' files share: the exception that they throw, text decoding, paths, hashes and progress.
 * Numbers and enum constants are worded here, so that messages are the same in every locale.
 */
@NullMarked
package org.tragus.stimuli.input;

import org.jspecify.annotations.NullMarked;
