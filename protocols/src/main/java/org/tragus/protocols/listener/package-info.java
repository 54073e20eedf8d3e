/** Simulated listeners, for rehearsing a protocol and testing a set-up. They take the same path as a person. */
@NullMarked
package org.tragus.protocols.listener;

import org.jspecify.annotations.NullMarked;
