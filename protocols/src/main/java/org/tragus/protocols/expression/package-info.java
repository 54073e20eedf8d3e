/**
 * The parts of a protocol whose values are known only in a trial. An {@link
 * org.tragus.protocols.expression.Expression} is built once, when the protocol is read, and holds typed values and
 * places but none of the YAML tree. Each trial evaluates it with its own {@link
 * org.tragus.protocols.expression.Bindings}.
 */
@NullMarked
package org.tragus.protocols.expression;

import org.jspecify.annotations.NullMarked;
