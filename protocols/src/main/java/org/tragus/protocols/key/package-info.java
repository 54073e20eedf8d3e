/**
 * Declares keys and reads their values. A {@link org.tragus.protocols.key.Key} states its type, default and description
 * once, and the reader, its messages and the JSON Schema follow from that. This package knows no task, procedure or
 * block, so each of those declares its keys next to its own class.
 */
@NullMarked
package org.tragus.protocols.key;

import org.jspecify.annotations.NullMarked;
