/**
 * Estimates a person's HRTF from their anthropometry, with a model that is trained on a database of measured people.
 * Cross-validation scores each method on people whom it has not seen.
 */
@NullMarked
package org.tragus.stimuli.toolbox.individualize;

import org.jspecify.annotations.NullMarked;
