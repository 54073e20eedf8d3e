/** Tries a protocol before anyone hears it: whole sessions with simulated listeners, and an audit of its samples. */
@NullMarked
package org.tragus.protocols.rehearsal;

import org.jspecify.annotations.NullMarked;
