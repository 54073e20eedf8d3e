/**
 * Checks, before the first trial, that nothing a protocol can play passes the machine's ceilings. It searches each
 * condition for its loudest point over the range of its variable and of earlier thresholds.
 */
@NullMarked
package org.tragus.protocols.level;

import org.jspecify.annotations.NullMarked;
