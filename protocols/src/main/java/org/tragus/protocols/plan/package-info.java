/**
 * A protocol once it has been read and checked: typed values only, with its files loaded. It also decides the order of
 * blocks and runs for a subject.
 */
@NullMarked
package org.tragus.protocols.plan;

import org.jspecify.annotations.NullMarked;
