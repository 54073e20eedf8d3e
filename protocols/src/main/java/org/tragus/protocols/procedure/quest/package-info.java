/**
 * The Bayesian procedures QUEST and QUEST+, with their keys. Both update a posterior distribution of the threshold on a
 * grid after each trial.
 */
@NullMarked
package org.tragus.protocols.procedure.quest;

import org.jspecify.annotations.NullMarked;
