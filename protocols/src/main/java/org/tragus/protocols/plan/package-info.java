/**
 * A protocol once it has been read and checked, with its files loaded. Each condition holds descriptions of its
 * stimuli, which a trial evaluates. This package also decides the order of blocks and runs for a subject.
 */
@NullMarked
package org.tragus.protocols.plan;

import org.jspecify.annotations.NullMarked;
