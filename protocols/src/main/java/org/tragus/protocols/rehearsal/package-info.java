/**
 * Tries a protocol before anyone hears it. A {@code Rehearsal} runs whole sessions with simulated listeners. An {@code
 * Audit} measures the rendered samples, and flags cues that the protocol did not ask for.
 */
@NullMarked
package org.tragus.protocols.rehearsal;

import org.jspecify.annotations.NullMarked;
